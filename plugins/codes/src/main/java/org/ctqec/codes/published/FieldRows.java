package org.ctqec.codes.published;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ctqec.api.internal.arrays.NumericArray;
import org.ctqec.codes.published.document.Value;
import org.ctqec.codes.published.fields.CodeDocument;
import org.ctqec.codes.published.fields.CodeField;
import org.ctqec.codes.published.fields.FieldName;
import org.ctqec.codes.published.fields.GeneratorMapping;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.SizeLimit;

/**
 * Reads the fields of a document as rows. An item of a list is one row: bits, a bit string, a Pauli
 * string, a list of qubits, or a mapping that describes one generator.
 */
final class FieldRows {
  private static final Pattern QUBIT = Pattern.compile("(\\d{1,9}+)(?:\\.0++)?");

  private final CodeFileReader source;
  private final List<CodeField> checks;
  private final CodeDocument.Fields fields;
  private final CodeFile.Numbering numbering;

  /** Whether the checks are lists of qubits, and the range of the qubits that they name. */
  private final boolean indexed;

  private final IntSummaryStatistics named;

  FieldRows(CodeFileReader source, CodeDocument.Fields fields) {
    this.source = source;
    this.fields = fields;
    checks = fields.checks();
    int qubits =
        fields.stated().stream()
            .filter(size -> size.symbol() == 'n')
            .map(size -> SizeLimit.QUBITS.check(Math.max(size.value(), 0), size.place()))
            .findFirst()
            .orElse(source.numbering().qubits());
    List<Value> rows = checks.stream().flatMap(field -> rows(field.value()).stream()).toList();
    // A generator may have a row in each of two fields, for its X half and its Z half.
    SizeLimit.ROWS.check(rows.size() / 2, source.whole());
    indexed = QubitLists.recognizes(rows, qubits);
    named =
        rows.stream()
            .filter(row -> indexed || row instanceof Value.Mapping || CodeField.holdsPaulis(row))
            .flatMap(row -> lines(row))
            .flatMap(line -> QUBIT.matcher(line.text()).results())
            .mapToInt(number -> Integer.parseInt(number.group(1)))
            .summaryStatistics();
    int first = named.getMin() == 0 ? 0 : named.getMax() == qubits ? 1 : -1;
    numbering =
        new CodeFile.Numbering(
            qubits, source.numbering().first() >= 0 ? source.numbering().first() : first);
  }

  CodeFile read() {
    List<CodeField> filled = checks.stream().filter(field -> !isEmpty(field.value())).toList();
    if (filled.isEmpty() && !checks.isEmpty()) {
      throw source.at(checks.get(0).value().line()).error("the list of checks is empty");
    }
    return new CodeFile(
        content(filled, lists(indexed, numbering)),
        fields.logicals().stream()
            .filter(
                field -> !(field.value() instanceof Value.Sequence list && list.items().isEmpty()))
            .map(this::logicals)
            .toList(),
        numbering,
        fields.stated(),
        checks.stream()
            .filter(field -> !filled.contains(field))
            .map(field -> String.valueOf(field.name().letter()))
            .collect(Collectors.joining()),
        ignored());
  }

  private Map<String, List<InputLine>> ignored() {
    Map<String, List<InputLine>> ignored = new LinkedHashMap<>();
    fields
        .ignored()
        .forEach(
            (path, value) ->
                ignored.put(path, scalars(value).map(text -> line(value, text)).toList()));
    return ignored;
  }

  private static Stream<String> scalars(Value value) {
    return value instanceof Value.Sequence list
        ? list.items().stream().flatMap(FieldRows::scalars)
        : value.texts().stream();
  }

  private CodeFile.Logicals logicals(CodeField field) {
    return new CodeFile.Logicals(
        field.name().letter(),
        qubits -> {
          // The qubits of a single logical operator may stand in a flat list.
          Value value = field.value();
          if (QubitLists.recognizes(List.of(value), qubits)) {
            value = new Value.Sequence(List.of(value), value.line());
          }
          return content(
              List.of(new CodeField(field.name(), value)),
              lists(QubitLists.recognizes(rows(value), qubits), numbering.orFromZero(qubits)));
        },
        source.at(field.value().line()),
        true);
  }

  private boolean isEmpty(Value value) {
    if (value instanceof Value.Stored stored) {
      return stored.array().strings().isEmpty() && stored.array().numbers().rows() == 0;
    }
    return rows(value).stream()
        .allMatch(row -> row instanceof Value.Sequence list && list.items().isEmpty());
  }

  private Optional<QubitLists> lists(boolean recognized, CodeFile.Numbering counted) {
    return recognized
        ? Optional.of(new QubitLists(counted, named.getMax(), source.lettered()))
        : Optional.empty();
  }

  private CodeFileContent content(List<CodeField> parts, Optional<QubitLists> lists) {
    List<BitMatrix> matrices = new ArrayList<>();
    List<HeadedLines> sections = new ArrayList<>();
    for (CodeField field : parts) {
      char letter = field.name().letter();
      List<Value> rows = rows(field.value());
      if (source.numbering().first() < 0 && QubitLists.mayBeEntries(rows)) {
        throw source
            .at(field.value().line())
            .error(
                "if each of these lists is the row and column of an entry, "
                    + CodeDocument.SPARSE_CURE
                    + "; if it is the qubits of a check, set first-qubit");
      }
      if (field.value() instanceof Value.Stored stored && rows.isEmpty()) {
        NumericArray array = stored.array().numbers();
        matrices.add(NumericBits.of(array).named(letter));
      } else if (lists.isPresent()) {
        matrices.add(lists.get().read(rows, letter, source.at(field.value().line())));
      } else {
        List<InputLine> lines = new ArrayList<>(List.of(line(field.value(), "[")));
        rows.forEach(row -> lines(row).forEach(lines::add));
        lines.add(line(field.value(), "]"));
        sections.add(new HeadedLines(letter, false, lines));
      }
    }
    if (!sections.isEmpty()) {
      // Strings or flat lists under the names g1, g2, … are rows of one matrix.
      if (parts.stream()
          .allMatch(
              field ->
                  rows(field.value()).equals(List.of(field.value()))
                      && field.name().letter() == 'I')) {
        sections =
            List.of(
                new HeadedLines(
                    'I', false, parts.stream().flatMap(field -> lines(field.value())).toList()));
      }
      CodeFileContent printed = CodeFileContent.of(sections, source.whole());
      if (printed instanceof CodeFileContent.Matrices more) {
        matrices.addAll(more.matrices());
      } else if (matrices.isEmpty()) {
        return printed;
      } else {
        throw source.whole().error("some checks are Pauli strings, and others are not");
      }
    }
    for (BitMatrix matrix : matrices) {
      if (matrix.letter() == 'Y') {
        throw matrix.place().error("checks that are neither X nor Z must be Pauli strings");
      }
    }
    return new CodeFileContent.Matrices(matrices);
  }

  /** The rows of a field; none for an array of numbers. */
  private List<Value> rows(Value value) {
    if (value instanceof Value.Stored stored) {
      return stored.array().strings().stream().<Value>map(row -> new Value.Scalar(row, 0)).toList();
    }
    if (value instanceof Value.Sequence list) {
      // A flat list of single bits or letters is one row, unless MATLAB's semicolons part it.
      boolean flat =
          list.items().size() > 1
              && list.items().stream()
                  .allMatch(
                      item ->
                          item instanceof Value.Scalar bit
                              && bit.text()
                                  .matches("(?i)[01](?:\\.0*)?|true|false|[IXYZ_]|[01] ?; ?[01]"));
      return flat ? List.of(list) : list.items();
    }
    if (value instanceof Value.Mapping mapping) {
      if (mapping.fields().keySet().stream().allMatch(key -> key.matches("\\D{0,12}\\d++"))) {
        return List.copyOf(mapping.fields().values());
      }
      return FieldName.find(mapping, "rows|supports?|matrix|s|generators|stabili[sz]ers|checks")
          .filter(inner -> inner instanceof Value.Sequence)
          .filter(
              inner ->
                  FieldName.find(mapping, "col(?:umn)?s?(?:ind.*|idx)?")
                      .filter(Value.Sequence.class::isInstance)
                      .isEmpty())
          .map(this::rows)
          .orElseThrow(
              () ->
                  source
                      .at(value.line())
                      .error("expected a list of checks here; " + CodeDocument.SPARSE_CURE));
    }
    return List.of(value);
  }

  /** A row as the lines that the readers of text take, each row in brackets of its own. */
  private Stream<InputLine> lines(Value row) {
    if (row instanceof Value.Scalar scalar) {
      return scalar.text().lines().map(text -> line(row, text));
    }
    if (row instanceof Value.Mapping mapping) {
      return Stream.of(line(row, GeneratorMapping.pauliString(mapping, source.whole())));
    }
    List<Value> items = ((Value.Sequence) row).items();
    if (items.stream().allMatch(item -> item instanceof Value.Scalar)) {
      return Stream.of(line(row, "[" + String.join(",", row.texts()) + "]"));
    }
    return Stream.of(
            Stream.of(line(row, "[")),
            items.stream().flatMap(item -> lines(item)),
            Stream.of(line(row, "]")))
        .flatMap(part -> part);
  }

  private InputLine line(Value value, String text) {
    return InputLine.plain(
        source.at(value.line()), text.contains("(") ? HeadedLines.withoutCalls(text) : text);
  }
}
