package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sweep's rows are never all in memory. */
@Tag("long")
class SweepScalingTest {
  @Test
  void twoMillionRowsFitASmallHeap(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("long.yaml"),
        """
        code: three-qubit
        noise: {type: bit-flip, rate: 1}
        recovery: {type: syndrome, rate: 100}
        time: {from: 0, to: 10, points: 200}
        solvers: [exact]
        observables: [infidelity]
        sweep:
          noise.rate: {from: 0.1, to: 10, points: 10000}
        """);
    ProcessBuilder run = Product.command(folder, "run", "long.yaml");
    run.environment().put("CTQEC_JAVA_OPTS", "-Xmx96m");
    Product.finish(run).expect(0);
    try (Stream<String> lines = Files.lines(folder.resolve("results/long/infidelity.csv"))) {
      assertEquals(1 + 10_000 * 200, lines.count());
    }
  }
}
