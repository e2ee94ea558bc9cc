package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example runs. */
@Tag("long")
class ConfigsTest {
  static List<Path> configs() throws IOException {
    try (Stream<Path> files = Files.walk(Product.ROOT.resolve("configs"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("configs")
  void runsAndWritesItsReport(Path config, @TempDir Path out) {
    Product.run(out, "run", config, "--out", out).expect(0);
    assertTrue(Files.exists(out.resolve("report.html")));
  }
}
