package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.ctqec.api.InputException;
import org.ctqec.host.Experiment;
import org.ctqec.host.Results;
import org.ctqec.host.Simulator;
import org.ctqec.host.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code expectation}, {@code wigner} and {@code logical-decay} against closed forms. */
class StateObservablesTest {
  private static final Simulator SIMULATOR = Simulator.open(Product.HOME.resolve("plugins"));

  /** A qubit that precesses at ω = 3, with T1 = 2 and T2 = 4. */
  private static final String DAMPED_QUBIT =
      """
      code: unencoded
      noise: {type: lindblad, hamiltonian: 1.5*Z0, jumps: [{operator: a0, rate: 0.5}]}
      recovery: none
      time: [0.7]
      """;

  @AfterAll
  static void close() {
    SIMULATOR.close();
  }

  private static Results run(String model, String solver, String... observables) {
    return SIMULATOR.run(
        Experiment.parse(
            model
                + "solvers: ["
                + solver
                + "]\nobservables: ["
                + String.join(", ", observables)
                + "]"));
  }

  private static double value(Results results, String label) {
    return results.table(label).numbers("value")[0];
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "dense"})
  void aDampedQubitPrecessesAndDecays(String solver) {
    Results results =
        run(
            DAMPED_QUBIT,
            solver,
            "{type: expectation, operator: a0, state: [0, 0.6, -0.8], label: bloch}",
            "{type: expectation, operator: a0, ket: {0: 1, 1: 3j}, label: ket}",
            "{type: expectation, operator: n0, state: 1, label: excited}",
            "logical-decay");
    double size = 0.3 * Math.exp(-0.7 / 4);
    for (String label : List.of("bloch", "ket")) {
      assertEquals(-size * Math.sin(2.1), value(results, label), 1e-10);
      assertEquals(size * Math.cos(2.1), results.table(label).numbers("imag")[0], 1e-10);
    }
    assertEquals(Math.exp(-0.7 / 2), value(results, "excited"), 1e-10);
    Table decay = results.table("logical-decay");
    assertEquals(List.of("X", "Y", "Z"), decay.texts("operator"));
    assertArrayEquals(new double[] {0.25, 0.25, 0.5}, decay.numbers("value"), 1e-10);
    assertArrayEquals(new double[] {3, 3, 0}, decay.numbers("frequency"), 1e-10);
    assertEquals(List.of(), results.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "dense"})
  void everyLogicalQubitStartsInTheStateAndReadOutIsOptional(String solver) {
    Results two =
        run(
            """
            code: {type: stabilizer, generators: [ZII], logical-x: [IXI, IIX], logical-z: [IZI, IIZ]}
            noise: {type: bit-flip, rate: 1}
            recovery: {type: syndrome, rate: 0}
            time: [1]
            """,
            solver,
            "{type: expectation, operator: Z0*Y1*Y2, state: -i, label: bare}",
            "{type: expectation, operator: Z0*Y2, state: -i, readout: recovery, label: read}");
    assertEquals(Math.exp(-3), value(two, "bare"), 1e-10);
    assertEquals(-Math.exp(-1), value(two, "read"), 1e-10);
  }

  /** Under loss the legs move inwards, and the fringes fade by the photons that were lost. */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "dense"})
  void aCatLosesItsFringesOnTheDefaultGrid(String solver) {
    Results results =
        run(
            """
            code: {type: cat, alpha: 1, levels: 20}
            noise: {type: photon-loss, rate: 1}
            recovery: none
            time: [0.2]
            """,
            solver,
            "{type: wigner, state: +}");
    double[] q = results.table("wigner").numbers("q");
    double[] p = results.table("wigner").numbers("p");
    double[] values = results.table("wigner").numbers("value");
    double leg = Math.sqrt(2 * Math.exp(-0.2));
    for (int i = 0; i < values.length; i++) {
      double shape =
          Math.exp(-leg * leg) * Math.cosh(2 * leg * q[i])
              + Math.exp(leg * leg - 2) * Math.cos(2 * leg * p[i]);
      double gaussian = Math.exp(-q[i] * q[i] - p[i] * p[i]) / Math.PI;
      assertEquals(gaussian * shape / (1 + Math.exp(-2)), values[i], 1e-8);
    }
    assertEquals(1, Arrays.stream(values).sum() * Math.pow(p[1] - p[0], 2), 1e-6);
    assertEquals(List.of(), results.warnings());
  }

  @Test
  void aStateThatLeavesTheDefaultGridIsAWarning() {
    String model =
        """
        code: {type: codewords, dimensions: [16], finite: true, states: [{0: 1}, {1: 1}]}
        noise: {type: lindblad, jumps: [{operator: adag0, rate: 1}]}
        recovery: none
        time: [2]
        """;
    List<String> warnings = run(model, "dense", "wigner").warnings();
    assertTrue(warnings.toString().contains("give an extent above 4"), warnings::toString);
    assertEquals(List.of(), run(model, "dense", "{type: wigner, extent: 4, points: 2}").warnings());
  }

  /**
   * The qubit leaks, and a little returns in two steps. The rates solve (1 − x)(2.5 − x)(3.2 − x) =
   * 0.228, and the two faster ones nearly coincide, so their weights of ±1.8 all but cancel.
   */
  @ParameterizedTest
  @ValueSource(strings = {"exact", "{type: exact, method: shift-invert}", "dense"})
  void heavyModesThatCancelAreAWarningIfTheyAreNotMuchFaster(String solver) {
    String model =
        """
        code: {type: codewords, dimensions: [7], states: [{0: 1}, {1: 1}], finite: true}
        noise:
          type: lindblad
          jumps:
            - {operator: "|2><0| + |3><1|", rate: 0.0285}
            - {operator: "|4><2| + |5><3|", rate: 2.5}
            - {operator: "|0><4| + |1><5|", rate: 3.2}
            - {operator: "|6><0|", rate: 0.9715}
            - {operator: "|6><1|", rate: 0.9715}
        recovery: none
        """;
    Results results = run(model, solver, "logical-decay");
    double x = value(results, "logical-decay");
    assertEquals(0.228, (1 - x) * (2.5 - x) * (3.2 - x), 1e-9);
    assertEquals(3, results.warnings().size(), results.warnings()::toString);
    assertTrue(results.warnings().get(0).contains("weight 0.93, and the next up to 1.8"));
  }

  /** Precession about X + Z leaves half of X constant, and half of it oscillating. */
  @Test
  void twoModesOfLikeWeightAreAWarning() {
    List<String> warnings =
        run(
                """
                code: unencoded
                noise: {type: lindblad, hamiltonian: 9*X0 + 9*Z0, jumps: [{operator: a0, rate: 0.1}]}
                recovery: none
                """,
                "dense",
                "logical-decay")
            .warnings();
    assertEquals(2, warnings.size(), warnings::toString);
    assertTrue(warnings.get(1).contains("no mode clearly leads in the decay of the logical Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{type: expectation, operator: n0, state: 1, ket: {1: 1}}; either 'state' or 'ket'",
        "{type: expectation, operator: n0, ket: {2: 1}}; site 0 of the ket '2'",
        "{type: expectation, operator: n1}; n1 is out of range",
        "{type: wigner, site: 1}; the sites are 0 to 0"
      })
  void mistakesAreNamed(String observable, String cause) {
    String message =
        assertThrows(InputException.class, () -> run(DAMPED_QUBIT, "dense", observable))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
