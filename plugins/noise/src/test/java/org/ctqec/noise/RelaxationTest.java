package org.ctqec.noise;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.api.parameter.PerSite;
import org.ctqec.noise.calibration.TimeScale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** T1 and T2 from the experiment and from calibration files. */
class RelaxationTest {
  private static final Arguments NONE = Arguments.defaults();
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Each gives T1 = 62.5 and T2 = 50 to qubit 0, and T1 = 40 and T2 = 20 to qubit 1. */
  static List<String> files() {
    return List.of(
        """
        {"backend_name": "pair", "qubits": [
          [{"name": "T1", "unit": "us", "value": 62.5}, {"name": "T2", "unit": "µs", "value": 50},
           {"name": "frequency", "unit": "GHz", "value": 5.1}],
          [{"name": "T2", "unit": "ns", "value": 2e4}, {"name": "T1", "unit": "ms", "value": 0.04}]],
         "gates": []}
        """,
        "Qubit,T1 (us),T2 (us)\n0,62.5,50\n1,40,20\n",
        "\uFEFF\"Qubit\",\"T1 (us)\",\"T2 (us)\",\"CZ error\"\r\n\"1\",\"40\",\"20\",\"0:0.1;2:0.2\"\r\n\"0\",\"62.5\",\"50\",\"\"",
        "Qubit,Frequency (GHz),T2 (µs),T1 (µs),CNOT error\nQ0,5,50,62.5,\"a: 1, b: 2\"\nQ1,5,20,40,\n",
        "Qubit,T1 (µs),T2 (µs)\n,62.5,50\n1,40,20\n",
        "Calibration of Monday\n\nQubit;T1 [us];T2 [us]\n0;62,5;50\n1;40;20\nMean;51,25;35\n",
        "qubit\tt1_ns\tt2_s\n0\t62500\t5e-5\n1\t40000\t2e-5\n",
        ",T1 (us),T1 error,T2 (us),T2 echo (us)\n0,62.5,1,50,70\n1,40,1,20,30\n",
        "| Qubit | T1 | T2 |\n|---|---|---|\n| 0 | 62.5 us | 50 us |\n| 1 | 0.04 ms | 20 us |\n",
        ",qubit_idx,T1 (us),T2 (us)\n0,1,40,20\n1,0,62.5,50\n",
        "Site,T1 (us),T2 (us)\n0,62.5,50\n1,40,20\n",
        "T1 (us),T2 (us)\n62.5,50\n40,20\n,\n",
        "# T1 (us) T2 (us)\n62.5 50\n40 20\n");
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileGivesTheRatesOfItsTimes(String text) {
    assertArrayEquals(new double[] {0.016, 0.025, 0.006, 0.01875}, rates(file(text)), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"S, 1e6", "MS, 1e3", "US, 1", "NS, 1e-3"})
  void qubitsAndUnitChooseTheSitesAndScale(TimeScale unit, double scale) {
    Arguments arguments =
        file("Qubit,T1 (us),T2 (us)\n4,62.5,50\n5,,\n7,40,20")
            .with(Relaxation.QUBITS, List.of(7, 4))
            .with(Relaxation.UNIT, unit);
    assertArrayEquals(
        new double[] {0.025 * scale, 0.016 * scale, 0.01875 * scale, 0.006 * scale},
        rates(arguments),
        1e-15 * scale);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Qubit,T1 (us),T2 (us),Operational\n0,60,50,Yes\n1,40,20,No\n2,40,20,",
        "T1 (us);T2 (us);operational\n60;50;true\n40;20;FALSE\n40;20;true",
"""
{"qubits": [[{"name": "T1", "unit": "us", "value": 60}, {"name": "T2", "unit": "us", "value": 50}],
  [{"name": "T1", "unit": "us", "value": 40}, {"name": "T2", "unit": "us", "value": 20},
   {"name": "operational", "unit": "", "value": 0}],
  [{"name": "T1", "unit": "us", "value": 40}, {"name": "T2", "unit": "us", "value": 20},
   {"name": "operational", "unit": "", "value": 1}]]}
"""
      })
  void aQubitThatIsNotOperationalIsAWarningIfItIsUsed(String text) {
    List<String> warnings = new ArrayList<>();
    Arguments arguments = file(text).withWarnings(warnings::add);
    double[] inService = rates(arguments.with(Relaxation.QUBITS, List.of(0, 2)));
    assertEquals(List.of(), warnings);
    assertArrayEquals(inService, rates(arguments.with(Relaxation.QUBITS, List.of(0, 1))));
    assertContains(warnings.toString(), "marks qubit 1 as not operational");
  }

  @Test
  void everyQubitWithTooLongAT2IsNamedWithTheCure() {
    for (Arguments arguments :
        List.of(times(50, 120), file("Qubit,T1 (us),T2 (us)\n0,50,120\n1,50,120"))) {
      assertContains(error(arguments), "qubit 0 (T2 = 120, 2·T1 = 100)", "qubit 1", "cap-t2: true");
    }
  }

  @Test
  void capT2LowersOnlyThoseWithAWarning() {
    List<String> warnings = new ArrayList<>();
    Arguments arguments =
        file("Qubit,T1 (us),T2 (us)\n3,62.5,50\n6,40,90")
            .with(Relaxation.CAP_T2, true)
            .withWarnings(warnings::add);
    assertArrayEquals(new double[] {0.016, 0.025, 0.006}, rates(arguments), 1e-15);
    assertContains(warnings.toString(), "qubit 6");
    assertFalse(warnings.toString().contains("qubit 3"));
  }

  @Test
  void timesMayBeInfinite() {
    assertArrayEquals(new double[] {0.125, 0.125}, rates(times(INFINITY, 4)));
    assertArrayEquals(new double[0], rates(times(INFINITY, INFINITY)));
    assertArrayEquals(new double[] {0.125}, rates(file("T1 (us),T2 (us)\ninf,4\n.inf,inf")));
    assertContains(error(times(4, INFINITY)), "T2 = .inf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Qubit,T1,T2~0,50,40~1,50,40 @ device:1 @ names no unit
          Qubit,T1 (us),T2 (us)~0,50,~1,-3,40 @ device:2 @ qubit 0 has '50' and none, qubit 1 has '-3'
          Qubit,T1 (us),T2 (us)~0,50,40~0,50,40 @ device:3 @ also has line 2
          Qubit,T1 (us),T2 (us)~0,50,5,40~1,50,40 @ device:2 @ 4 cells
          Qubit,T1 (us),T2 (us)~,50,40~5,50,40 @ device:2 @ expected a qubit
          Qubit,T1 (ns),T2 (ns)~0,"50,000","40,000"~1,900,800 @ device:1 @ part thousands
          Qubit;T1 (ns);T2 (ns)~0;50.000;40.000~1;900;800 @ device:1 @ part thousands
          Qubit,T1 (us),T2* (us),T2 echo (us)~0,5,4,6~1,5,4,6 @ device:1 @ could be T2
          Qubit,T1 (us),T2 (us)~0,5,4~1,5,4~2,5,4 @ : @ list of 2 different qubits
          Qubit,T1 (us),T2 (us) @ device @ no qubits
          XZZXI @ device @ or a table with the columns
          t1s,t2s~50,40~50,40 @ device @ or a table with the columns
          Site,T1 (us),T2 (us)~1,5,4~0,6,4 @ device:1 @ 'site' may number the qubits
          day,target,T1 (us),T2 (us)~1,q1,5,4~1,q0,6,4 @ device:1 @ 'target' may number
          T1 (us),T2 (us)~,~50,40 @ device:2 @ qubit 0 has none and none
          {"basis_gates": ["cx"]} @ device @ the backend's configuration
          {"qubits":~[[{"name": "T1"]]} @ device:2 @ not valid JSON
          {"qubits": [[{"name": "T1", "unit": "", "value": 1}]]} @ device @ expected the unit
          """)
  void aMistakeGetsItsLineAndCause(String text, String place, String cause) {
    assertContains(error(file(text.replace('~', '\n'))), place, cause);
  }

  @Test
  void parametersThatDoNotFitAreRefused() {
    Arguments file = file(files().get(1));
    assertContains(error(NONE), "either t1 and t2, or file");
    assertContains(error(file.with(Relaxation.T1, PerSite.all(1))), "either t1 and t2, or file");
    assertContains(error(file.with(Relaxation.QUBITS, List.of(0, 9))), "no qubit 9");
    assertContains(error(file.with(Relaxation.QUBITS, List.of(1, 1))), "different qubits");
    assertContains(error(times(1, 1).with(Relaxation.UNIT, TimeScale.NS)), "only to a file");
  }

  @Test
  @Tag("long")
  void aDamagedFileGivesFiniteRatesOrAShortError() {
    String alphabet = "0019e.,,;\t\"|#-[]{}: \n\nTQuµs(\0";
    List<String> files = files();
    Random random = new Random(1);
    int trials = 5000;
    int accepted = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(files.get(random.nextInt(files.size())));
      for (int edits = random.nextInt(3); edits >= 0; edits--) {
        int from = random.nextInt(text.length() + 1);
        int at = random.nextInt(alphabet.length());
        text.replace(
            from, from + random.nextInt(4), alphabet.substring(at, at + random.nextInt(2)));
      }
      try {
        for (double rate : rates(file(text.toString()))) {
          assertTrue(rate > 0 && Double.isFinite(rate), text.toString());
        }
        accepted++;
      } catch (InputException e) {
        assertTrue(e.getMessage().length() < 1000, e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertTrue(accepted > trials / 100 && accepted < trials / 2, accepted + " were accepted");
  }

  private static Arguments times(double t1, double t2) {
    return NONE.with(Relaxation.T1, PerSite.all(t1)).with(Relaxation.T2, PerSite.all(t2));
  }

  private static Arguments file(String text) {
    return NONE.with(
        Relaxation.FILE, new InputFile("device", text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The rates of damping and then of Z, on two qubits, without those that are 0. */
  private static double[] rates(Arguments arguments) {
    return new Relaxation()
        .create(arguments, StabilizerCode.of("ZZ")).jumps().stream()
            .mapToDouble(Jump::rate)
            .toArray();
  }

  private static String error(Arguments arguments) {
    InputException error = assertThrows(InputException.class, () -> rates(arguments));
    return error.location().map(Location::toString).orElse("") + ": " + error.getMessage();
  }

  private static void assertContains(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
