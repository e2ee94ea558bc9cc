package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What arXiv:1411.2285 says of the two codes' eigenvalues, with κ = 1. */
class PaperSpectraTest {
  private static final String THREE = "code: three-qubit\nnoise: {type: bit-flip, rate: 1}\n";
  private static final String FIVE = "code: five-qubit\nnoise: {type: depolarizing, rate: 1}\n";

  @TempDir Path folder;

  private List<String> column(String system, String solver, String observable, String column)
      throws IOException {
    Files.writeString(
        folder.resolve("experiment.yaml"),
        system
            + "recovery: {type: syndrome, rate: 100}\n"
            + ("solvers: [" + solver + "]\n")
            + ("observables: [{label: table, type: " + observable + "}]\n"));
    Product.run(folder, "run", "experiment.yaml", "--out", "out").expect(0);
    return Csv.read(folder.resolve("out/table.csv")).stream().map(row -> row.get(column)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "dense"})
  void threeQubitMultiplicities(String solver) throws IOException {
    assertEquals(
        List.of("2", "2", "6", "22", "24", "6", "2"),
        column(THREE, solver, "spectrum", "multiplicity"));
  }

  @Test
  void fiveQubitClustersFromExact() throws IOException {
    assertEightClusters("exact");
  }

  @Tag("long")
  @Test
  void fiveQubitClustersFromDense() throws IOException {
    assertEightClusters("dense");
  }

  /** There are 3^w C(5, w) Paulis of weight w; R takes one at weight 0, and three at 3 and at 5. */
  private void assertEightClusters(String solver) throws IOException {
    assertEquals(
        List.of("1", "3", "15", "90", "267", "405", "240", "3"),
        column(FIVE, solver, "spectrum", "multiplicity"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1e-7})
  void requiredRateOfTheThreeQubitCode(double target) throws IOException {
    String found = column(THREE, "exact", "required-rate, decay-rate: " + target, "value").get(0);
    assertEquals(1, Double.parseDouble(found) * target / (3 - 4 * target + target * target), 1e-10);
  }
}
