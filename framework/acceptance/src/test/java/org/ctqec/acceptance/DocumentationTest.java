package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual agrees with the product. */
class DocumentationTest {
  private static final Path DOCS = Product.ROOT.resolve("docs");
  private static final Pattern YAML_BLOCK = Pattern.compile("(?ms)^```yaml\n(.*?)^```");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]*)");

  @TempDir Path folder;

  @Test
  void theComponentReferenceIsCurrent() throws IOException {
    assertEquals(
        Product.run(folder, "describe", "--markdown").expect(0).out(),
        Files.readString(DOCS.resolve("components.md")),
        "run ./ctqec describe --markdown > docs/components.md");
  }

  @Test
  void everyCompleteExampleIsValid() throws IOException {
    List<Object> command = new ArrayList<>(List.of("validate"));
    command.addAll(completeExamples());
    Product.run(folder, command.toArray()).expect(0);
  }

  @Test
  @Tag("long")
  void everyCompleteExampleRuns() throws IOException {
    for (Path example : completeExamples()) {
      Product.run(folder, "run", example, "--out", example + ".out").expect(0);
    }
  }

  @Test
  void everyCommandAndOptionIsDocumentedAndNoOther() throws IOException {
    String page = Files.readString(DOCS.resolve("commands.md"));
    Set<String> commands = found(COMMAND, Product.run(folder, "--help").expect(0).out());
    assertEquals(commands, found(Pattern.compile("(?m)^\\| `([a-z][a-z-]*)[ `]"), page));
    Set<String> options = new TreeSet<>();
    for (String command : commands) {
      options.addAll(found(OPTION, Product.run(folder, command, "--help").expect(0).out()));
    }
    assertEquals(options, found(OPTION, page));
  }

  /** The blocks of YAML with {@code solvers} and {@code observables}, each in a file of its own. */
  private List<Path> completeExamples() throws IOException {
    List<Path> pages;
    try (Stream<Path> top = Files.list(Product.ROOT);
        Stream<Path> manual = Files.walk(DOCS)) {
      pages =
          Stream.concat(top, manual)
              .filter(file -> file.toString().endsWith(".md"))
              .sorted()
              .toList();
    }
    List<Path> examples = new ArrayList<>();
    for (Path page : pages) {
      Matcher block = YAML_BLOCK.matcher(Files.readString(page));
      while (block.find()) {
        String yaml = "\n" + block.group(1);
        if (yaml.contains("\nobservables:") && yaml.contains("\nsolvers:")) {
          String name = page.getFileName() + "-" + examples.size() + ".yaml";
          examples.add(Files.writeString(folder.resolve(name), block.group(1)));
        }
      }
    }
    assertFalse(examples.isEmpty());
    return examples;
  }

  private static Set<String> found(Pattern pattern, String text) {
    return new TreeSet<>(pattern.matcher(text).results().map(match -> match.group(1)).toList());
  }
}
