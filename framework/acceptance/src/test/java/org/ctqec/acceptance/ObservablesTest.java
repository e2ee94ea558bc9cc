package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.ctqec.host.Experiment;
import org.ctqec.host.Results;
import org.ctqec.host.Simulator;
import org.ctqec.host.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped observables against closed forms, and against each other's solvers. */
class ObservablesTest {
  private static final Simulator SIMULATOR = Simulator.open(Product.HOME.resolve("plugins"));

  @AfterAll
  static void close() {
    SIMULATOR.close();
  }

  private static Results run(String code, String noise, String recovery, String... observables) {
    return SIMULATOR.run(
        Experiment.parse(
            String.join(
                "\n",
                "code: " + code,
                "noise: " + noise,
                "recovery: " + recovery,
                "time: [0.3]",
                "solvers: [exact, dense]",
                "observables: [" + String.join(", ", observables) + "]")));
  }

  private static void assertBothSolversGive(double expected, Results results, String label) {
    assertArrayEquals(
        new double[] {expected, expected}, results.table(label).numbers("value"), 1e-12, label);
  }

  @Test
  void aBareQubitRelaxesWithT1AndT2() {
    Results results =
        run(
            "unencoded",
            "{type: relaxation, t1: 2, t2: 1}",
            "{type: syndrome, rate: 0}",
            "fidelity",
            "entanglement-fidelity",
            "leakage",
            "channel-distance",
            "{type: state-fidelity, state: 0, label: ground}",
            "{type: state-fidelity, state: 1, label: excited}",
            "{type: state-fidelity, state: -i, label: equator}",
            "{type: state-fidelity, state: [0.6, 0, -0.8], label: tilted}");
    double population = Math.exp(-0.15);
    double coherence = Math.exp(-0.3);
    assertBothSolversGive((3 + population + 2 * coherence) / 6, results, "fidelity");
    assertBothSolversGive((1 + population + 2 * coherence) / 4, results, "entanglement-fidelity");
    assertBothSolversGive(0, results, "leakage");
    assertBothSolversGive(
        Math.sqrt(2) * Math.hypot(1 - population, 1 - coherence), results, "channel-distance");
    assertBothSolversGive(1, results, "ground");
    assertBothSolversGive(population, results, "excited");
    assertBothSolversGive((1 + coherence) / 2, results, "equator");
    assertBothSolversGive(
        (1 + 0.36 * coherence - 0.8 * (1 - 1.8 * population)) / 2, results, "tilted");
  }

  @Test
  void aFieldTurnsTheBlochVectorTheRightWay() {
    Results results =
        run(
            "unencoded",
            "{type: lindblad, hamiltonian: 0.5*Z0}",
            "{type: syndrome, rate: 0}",
            "logical-channel");
    assertArrayEquals(
        new double[] {Math.sin(0.3), Math.sin(0.3)},
        results.table("logical-channel").where("output", "Y").where("input", "X").numbers("value"),
        1e-12);
  }

  @Test
  void everyLogicalQubitIsPutInTheState() {
    Results results =
        run(
            "{type: stabilizer, generators: [IIZ], logical-x: [XII, IXI], logical-z: [ZII, IZI]}",
            "{type: bit-flip, rate: [1, 2, 0]}",
            "{type: syndrome, rate: 1}",
            "{type: state-fidelity, state: 1}");
    assertBothSolversGive(
        (1 + Math.exp(-0.3)) * (1 + Math.exp(-0.6)) / 4, results, "state-fidelity");
  }

  /** The code corrects the erasure of qubit 0, so all 16 logical operators have a stable part. */
  @Test
  void aManyFoldEigenvalueStaysWhole() {
    String code = "{type: stabilizer, generators: [XXXX, -ZZZZ]}";
    String noise = "{type: lindblad, hamiltonian: X0 + 0.3*Z0, jumps: [{operator: a0, rate: 0.2}]}";
    Table modes = run(code, noise, "{type: syndrome, rate: 0}", "slow-modes").table("slow-modes");
    assertArrayEquals(new double[32], modes.numbers("real"));
    Table spectrum = run(code, noise, "{type: syndrome, rate: 30}", "spectrum").table("spectrum");
    assertArrayEquals(
        spectrum.where("solver", "dense").numbers("multiplicity"),
        spectrum.where("solver", "exact").numbers("multiplicity"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "three-qubit | {type: depolarizing, rate: [1, 2, 3]} | {type: syndrome, rate: 40}",
        "three-qubit | {type: bit-flip, rate: 1} | {type: syndrome, rate: 40, schedule: periodic}",
        "three-qubit | {type: bit-flip, rate: 1} | {type: syndrome, rate: 40, measurement-error: 0.02}",
        "three-qubit | {type: amplitude-damping, rate: 1} | {type: syndrome, rate: 40, schedule: periodic}",
        "leung | {type: amplitude-damping, rate: 1} | {type: petz, rate: 40}",
        "leung | {type: amplitude-damping, rate: 1} | {type: knill-laflamme, rate: 40, errors: [a0, a1, a2, a3]}",
      })
  void exactAndDenseAgreeOnEveryObservable(String code, String noise, String recovery) {
    Results results =
        run(
            code,
            noise,
            recovery,
            "infidelity",
            "leakage",
            "decay-rate",
            "effectiveness",
            "{type: error-probability, errors: [X0, Y1*Z2]}",
            "{type: channel-distance, normalize: true}",
            "{type: channel-distance, normalize: true, readout: none, label: bare-distance}",
            "{type: required-rate, decay-rate: 0.05}");
    for (Table table : results.tables()) {
      assertArrayEquals(
          table.where("solver", "dense").numbers("value"),
          table.where("solver", "exact").numbers("value"),
          table.label().equals("required-rate") ? 1e-6 : 1e-10,
          table.label());
    }
  }
}
