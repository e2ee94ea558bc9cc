package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The decoders' JAR carries the part of JGraphT that it needs. */
class MatchingJarTest {
  @Test
  void denseSyndromesAreMatchedByBlossom(@TempDir Path folder) throws IOException {
    // Errors on a third of 289 qubits trip too many checks for the quick search.
    Files.writeString(
        folder.resolve("dense.yaml"),
        """
        code: {type: surface, distance: 17}
        noise: {type: bit-flip, rate: 1}
        recovery: {type: syndrome, rate: 0, decoder: matching}
        time: [1]
        solvers: [{type: monte-carlo, relative-error: 0.2}]
        observables: [infidelity]
        """);
    Product.run(folder, "run", "dense.yaml", "--out", "out").expect(0);
    Map<String, String> row = Csv.read(folder.resolve("out/infidelity.csv")).get(0);
    assertEquals(
        1.0 / 3,
        Double.parseDouble(row.get("value")),
        4 * Double.parseDouble(row.get("uncertainty")));
  }
}
