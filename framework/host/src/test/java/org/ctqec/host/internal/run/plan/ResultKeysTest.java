package org.ctqec.host.internal.run.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ctqec.host.internal.run.Toys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultKeysTest {
  private final Toys toys = new Toys();

  @Test
  void extendedSweepComputesOnlyWhatIsNewButAsksForAll() {
    toys.run();
    toys.solved.clear();
    toys.run("sweep.recovery.rate=[5, 10, 20, 30]", "solvers.0.label=renamed", "name=other");
    assertEquals(List.of(5.0, 5.0), toys.solved);
    assertEquals(List.of(5.0, 10.0, 20.0, 30.0), toys.prepared.get(3).rates());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"time=[0, 0.25]", "solvers.0.scale=2", "recovery.adapts=true", "noise.rate=3"})
  void editedExperimentReusesNothing(String edit) {
    toys.run();
    assertEquals(0, toys.execute(edit).reused());
  }

  @ParameterizedTest
  @CsvSource({
    "toys/Solver.class, false",
    "META-INF/versions/17/toys/Solver.class, false",
    "META-INF/services/toys.Integrator, false",
    "META-INF/maven/toys/pom.properties, true"
  })
  void rebuiltPluginReusesWorkOnlyIfItsCodeIsTheSame(
      String changed, boolean reused, @TempDir Path folder) throws IOException {
    toys.jar = writeJar(folder.resolve("first.jar"), changed, 1);
    toys.run();
    toys.jar = writeJar(folder.resolve("second.jar"), changed, 2);
    assertEquals(reused, toys.execute().reused() > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.jar  my%20library.jar", "between.jar"})
  void changedLibraryOnAPluginsClassPathReusesNothing(String classPath, @TempDir Path folder)
      throws IOException {
    toys.jar = writeClassPath(folder.resolve("plugin.jar"), classPath);
    writeClassPath(folder.resolve("between.jar"), "plugin.jar between.jar my%20library.jar");
    writeJar(folder.resolve("my library.jar"), "Integrator.class", 1);
    toys.run();
    assertNotEquals(0, toys.execute().reused());
    writeJar(folder.resolve("my library.jar"), "Integrator.class", 2);
    assertEquals(0, toys.execute().reused());
  }

  @Test
  void folderOnAPluginsClassPathMayHoldALoopOfLinks(@TempDir Path folder) throws IOException {
    toys.jar = writeClassPath(folder.resolve("plugin.jar"), ".");
    Path classes = Files.createDirectory(folder.resolve("org"));
    Files.createSymbolicLink(classes.resolve("up"), folder);
    Files.writeString(classes.resolve("Integrator.class"), "1");
    toys.run();
    assertNotEquals(0, toys.execute().reused());
    Files.writeString(classes.resolve("Integrator.class"), "2");
    assertEquals(0, toys.execute().reused());
  }

  private static Path writeClassPath(Path jar, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Class-Path", classPath);
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private static Path writeJar(Path jar, String entry, int content) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry(entry));
      out.write(content);
    }
    return jar;
  }

  @Test
  void newVersionOfAPluginReusesNothing() {
    toys.run();
    toys.version = "1.0.1";
    assertEquals(0, toys.execute().reused());
  }
}
