package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stranger's first five minutes, outside the checkout. */
class NewPluginTest {
  @TempDir Path folder;

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "code, 17, infidelity",
    "noise, 25, infidelity",
    "recovery, 17, infidelity",
    "decoder, 25, infidelity",
    "solver, 17, infidelity",
    "observable, 25, unitarity"
  })
  void exampleBuildsPassesItsTestsAndRuns(String kind, int java, String table) throws IOException {
    Path jdk = Jdks.home(java);
    Path project = folder.resolve("My " + kind);
    Product.run(folder, "new-plugin", project, "--kind", kind).expect(0);

    var maven = new ProcessBuilder("mvn", "-B", "package").directory(project.toFile());
    String log = Product.finish(Jdks.on(jdk, maven)).expect(0).out();
    assertTrue(log.contains("Running org.example.") && !log.contains("Tests run: 0"), log);
    assertFalse(log.contains("[WARNING]"), log);

    Path plugins = project.resolve("target");
    var run =
        Product.command(folder, "run", project.resolve("experiment.yaml"), "--plugins", plugins);
    String err = Product.finish(Jdks.on(jdk, run)).expect(0).err();
    assertFalse(err.contains("warning"), err);
    assertFalse(Csv.read(folder.resolve("results/my-" + kind + "/" + table + ".csv")).isEmpty());
  }

  @Test
  void theJavaInTheManualIsThatOfTheNoiseExample() throws IOException {
    Product.run(folder, "new-plugin", ".").expect(0);
    String source = Files.readString(folder.resolve("src/main/java/org/example/Crosstalk.java"));
    String page = Files.readString(Product.ROOT.resolve("docs/plugins.md"));
    for (String member : page.split("```java\n", -1)[1].split("```", -1)[0].split("\n\n", -1)) {
      assertTrue(source.contains(member.indent(2)), member);
    }
  }

  @Test
  void leavesExistingFilesAlone() throws IOException {
    Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");
    assertTrue(Product.run(folder, "new-plugin", ".").expect(2).err().contains("not empty"));
    assertEquals("mine", Files.readString(pom));
  }

  @Test
  void unknownKindWritesNothing() {
    String err = Product.run(folder, "new-plugin", "p", "--kind", "nose").expect(2).err();
    assertTrue(err.contains("noise"), err);
    assertFalse(Files.exists(folder.resolve("p")));
  }
}
