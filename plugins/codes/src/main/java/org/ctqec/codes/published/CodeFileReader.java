package org.ctqec.codes.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ctqec.api.InputException;
import org.ctqec.api.internal.arrays.ArrayFile;
import org.ctqec.api.internal.arrays.MatrixMarket;
import org.ctqec.api.internal.arrays.StoredArray;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.codes.published.document.JsonTree;
import org.ctqec.codes.published.document.Value;
import org.ctqec.codes.published.document.YamlTree;
import org.ctqec.codes.published.fields.CodeDocument;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.InputPosition;
import org.ctqec.codes.published.input.SizeLimit;
import org.ctqec.codes.published.markup.ForeignText;
import org.ctqec.codes.published.markup.HtmlText;
import org.ctqec.codes.published.markup.LatexText;
import org.ctqec.codes.published.markup.MarkdownTable;
import org.ctqec.codes.published.markup.Prose;
import org.ctqec.codes.published.markup.TableFrame;

/**
 * Tells the form of a code file from its content, and reads it.
 *
 * @param key which code to take from a file of many
 * @param lettered whether the experiment says if the rows are X or Z, as it does for {@code hx}
 */
record CodeFileReader(
    InputFile file,
    Optional<String> key,
    CodeFile.Numbering numbering,
    boolean lettered,
    Consumer<String> warnings) {
  /** What may stand before a document: comments, a fence of Markdown, or Python's {@code x =}. */
  private static final Pattern NOT_DOCUMENT =
      Pattern.compile("^(?:#|//|%|```).*+|^\\w++ *+= *+(?=\\{)");

  /** A list that holds more than bits, which are read faster as a printed matrix. */
  private static final Pattern JSON = Pattern.compile("(?s)\\s*+(?:\\{ *+[^{]|\\[.*?[\"'{2-9])");

  /** What can only be meant as JSON, unlike a dictionary of calls such as {@code np.array}. */
  private static final Pattern OBJECT = Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:[^(;]*+");

  private static final Pattern YAML =
      Pattern.compile("(?m)^(?:[^:\\n]{1,200}+:(?: |$)| *+- [\\[\"'-])");

  /** Reads a file that must hold checks. */
  CodeFile readChecks() {
    CodeFile read = read();
    if (read.checks() instanceof CodeFileContent.Matrices found && found.matrices().isEmpty()) {
      throw whole().error("this seems to hold only logical operators; give it as lx or lz");
    }
    return read;
  }

  CodeFile read() {
    SizeLimit.BYTES.check(file.bytes().length, whole());
    Map<String, StoredArray> arrays = ArrayFile.stored(file);
    if (!arrays.isEmpty()) {
      Map<String, Value> fields = new LinkedHashMap<>();
      arrays.forEach((name, array) -> fields.put(name, new Value.Stored(array)));
      return read(new CodeDocument(new Value.Mapping(fields, 0), whole(), lettered));
    }
    List<TextLine> lines = TextLine.of(file, SizeLimit.LINES.max());
    if (MatrixMarket.recognizes(lines) && key.isEmpty()) {
      return new CodeFile(
          new CodeFileContent.Matrices(List.of(NumericBits.ofMatrixMarket(lines))), numbering);
    }
    String text =
        file.text()
            .replace('\u00A0', ' ')
            .lines()
            .map(line -> NOT_DOCUMENT.matcher(line.stripTrailing()).replaceFirst(""))
            .collect(Collectors.joining("\n"));
    Optional<CodeDocument> document = Optional.empty();
    try {
      document = document(text);
      if (document.isPresent()) {
        return read(document.get());
      }
    } catch (InputException mistake) {
      if (key.isPresent()
          || (document.isPresent()
              && (document.get().holdsSeveralCodes() || Prose.hasWords(text)))) {
        throw mistake;
      }
      return readInSpiteOf(mistake, text, lines);
    }
    if (key.isPresent()) {
      throw whole().error("key picks a code from JSON, YAML or .npz, and this is none of them");
    }
    return readText(lines);
  }

  private CodeFile read(CodeDocument document) {
    return new FieldRows(this, document.find(key)).read();
  }

  /**
   * A text file may have any name, and labels that make it look like JSON or YAML. It is read as
   * text if it is whole and all its rows make one code.
   */
  private CodeFile readInSpiteOf(InputException mistake, String text, List<TextLine> lines) {
    if (text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() != 0) {
      throw mistake;
    }
    CodeFile read;
    try {
      read = readText(lines);
      if (read.checks() instanceof CodeFileContent.Strings strings) {
        Generator.code(
            new PauliList(numbering.qubits(), numbering.first())
                .read(strings.lines(), strings.place()),
            "");
      } else if (read.checks() instanceof CodeFileContent.Matrices found
          && !found.matrices().isEmpty()) {
        List<BitMatrix> pair = MatrixLayout.pair(found.matrices());
        pair.get(1).requireAsWideAs(pair.get(0));
        // The rows of an unknown field would have passed for more of those under hx.
        if (found.matrices().size() == 1 && pair.get(0).letter() != 'I') {
          throw mistake;
        }
      }
    } catch (InputException notText) {
      throw mistake;
    }
    warnings.accept(
        "%s was read as plain text, with every row in it as a check, so see with inspect whether this is the code that you mean; as JSON or YAML: %s"
            .formatted(file.name(), mistake.getMessage()));
    return read;
  }

  InputPosition.InFile whole() {
    return at(0);
  }

  InputPosition.InFile at(int line) {
    return new InputPosition.InFile(file.name(), line);
  }

  /**
   * The file as JSON or YAML, if it is either. Much plain text is valid YAML too, so that must name
   * its checks or have a name that says YAML.
   */
  private Optional<CodeDocument> document(String text) {
    InputException mistake = null;
    if (JSON.matcher(Prose.withoutComments(text)).lookingAt()) {
      try {
        Value root = JsonTree.parse(text, file.name());
        // Rows on separate lines, or under the title [[5,1,3]], pass for a series of values.
        CodeDocument document = new CodeDocument(root, whole(), lettered);
        if (document.namesChecks()
            || root.line() > 0
            || (root instanceof Value.Sequence series
                && series.items().stream().allMatch(Value.Mapping.class::isInstance))) {
          return Optional.of(document);
        }
      } catch (InputException e) {
        mistake = e;
      }
    }
    if (YAML.matcher(text).find() || isNamed("yaml", "yml")) {
      try {
        Value root = YamlTree.parse(text, file.name());
        CodeDocument document = new CodeDocument(root, whole(), lettered);
        if (document.namesChecks()
            || ((key.isPresent() || isNamed("yaml", "yml")) && !(root instanceof Value.Scalar))
            || (root instanceof Value.Sequence && text.matches("(?s)[-\\s]*?- [\\[\"'-].*"))) {
          return Optional.of(document);
        }
      } catch (InputException e) {
        mistake = mistake == null ? e : mistake;
      }
    }
    if (mistake != null
        && (key.isPresent() || isNamed("json", "yaml", "yml") || OBJECT.matcher(text).matches())) {
      throw mistake;
    }
    return Optional.empty();
  }

  private boolean isNamed(String... endings) {
    String name = file.name().toLowerCase(Locale.ROOT);
    return List.of(endings).contains(name.substring(name.lastIndexOf('.') + 1));
  }

  private CodeFile readText(List<TextLine> source) {
    ForeignText.refuse(source);
    List<TextLine> lines = TableFrame.strip(LatexText.of(HtmlText.of(MarkdownTable.of(source))));
    List<HeadedLines> sections = HeadedLines.of(InputLine.of(lines));
    List<HeadedLines> checks = sections.stream().filter(part -> !part.logical()).toList();
    List<InputLine> data = HeadedLines.filled(checks);
    if (Alist.recognizes(file.name(), data)) {
      return new CodeFile(new CodeFileContent.EitherWay(Alist.read(data, whole())), numbering);
    }
    List<CodeFile.Logicals> logicals =
        sections.stream()
            .filter(part -> part.logical() && !HeadedLines.filled(List.of(part)).isEmpty())
            .map(this::logicals)
            .toList();
    return new CodeFile(
        data.isEmpty() && !logicals.isEmpty()
            ? new CodeFileContent.Matrices(List.of())
            : CodeFileContent.of(checks, whole()),
        logicals,
        numbering,
        List.of(),
        "",
        Map.of());
  }

  private CodeFile.Logicals logicals(HeadedLines section) {
    InputPosition place = HeadedLines.filled(List.of(section)).get(0).place();
    return new CodeFile.Logicals(
        section.letter(), qubits -> CodeFileContent.of(List.of(section), place), place, false);
  }
}
