package org.ctqec.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the JDKs on which the product is promised to work. */
final class Jdks {
  private static final Path INSTALLED = Path.of("/usr/lib/jvm");

  private Jdks() {}

  /**
   * The running JDK if it has this version, or else {@code JAVA_25_HOME} and the like, or else one
   * in {@code /usr/lib/jvm}. Without one the test is skipped, or fails where {@code CI} is set.
   */
  static Path home(int version) throws IOException {
    if (Runtime.version().feature() == version) {
      return Path.of(System.getProperty("java.home"));
    }
    String named = System.getenv("JAVA_" + version + "_HOME");
    Optional<Path> home = named != null ? Optional.of(Path.of(named)) : installed(version);
    Prerequisite.require(home.isPresent(), "JDK " + version);
    return home.orElseThrow();
  }

  /** Makes the process, be it ctqec or Maven, use this JDK. */
  static ProcessBuilder on(Path home, ProcessBuilder process) {
    process.environment().put("JAVA_HOME", home.toString());
    return process;
  }

  private static Optional<Path> installed(int version) throws IOException {
    if (!Files.isDirectory(INSTALLED)) {
      return Optional.empty();
    }
    try (Stream<Path> homes = Files.list(INSTALLED)) {
      return homes
          .filter(home -> home.getFileName().toString().contains("-" + version + "-"))
          .filter(home -> Files.isExecutable(home.resolve("bin/javac")))
          .findFirst();
    }
  }
}
