package org.ctqec.codes.published.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.codes.published.document.Value;

/** A field that holds checks or logical operators. */
public record CodeField(FieldName name, Value value) {
  private static final Pattern PAULIS =
      Pattern.compile("(?i)(?=.*[XYZ])[-+]?[IXYZ_.][IXYZ_.\\d\\W]++");

  private static final Pattern BITS = Pattern.compile("\\[*+[01][01\\s,|\\[\\]]{2,}+");

  /** The fields with known names. One such as {@code checks: {X: …, Z: …}} gives those in it. */
  static List<CodeField> in(Value value) {
    List<CodeField> fields = new ArrayList<>();
    if (value instanceof Value.Mapping mapping) {
      mapping
          .fields()
          .forEach(
              (key, held) -> FieldName.of(key).ifPresent(name -> fields.addAll(split(name, held))));
    }
    return fields;
  }

  private static List<CodeField> split(FieldName name, Value value) {
    if (value instanceof Value.Mapping mapping && name.letter() == 'I') {
      List<CodeField> parts = letteredRows(name, mapping);
      mapping
          .fields()
          .forEach(
              (key, held) -> {
                char letter =
                    FieldName.plain(key).matches("y|mixed|other")
                        ? 'Y'
                        : FieldName.of(key.replaceFirst("(?i)type$", ""))
                            .filter(inner -> name.isLogical() || !inner.isLogical())
                            .map(FieldName::letter)
                            .orElse('I');
                if (letter != 'I' && mayHoldRows(held)) {
                  parts.add(new CodeField(new FieldName(name.rank(), letter), held));
                }
              });
      if (!parts.isEmpty()) {
        if (!name.isLogical()) {
          parts.addAll(furtherStrings(mapping, parts, ".*"));
        }
        return parts;
      }
    }
    return mayHoldRows(value) ? List.of(new CodeField(name, value)) : List.of();
  }

  /** Rows under names such as X1 and SZ2, which alone tell the letter of bits and qubits. */
  private static List<CodeField> letteredRows(FieldName name, Value.Mapping mapping) {
    Map<Character, List<Value>> rows = new LinkedHashMap<>();
    for (Map.Entry<String, Value> row : mapping.fields().entrySet()) {
      char letter = FieldName.letterOfRow(row.getKey());
      if (letter == 'I'
          || !row.getKey().matches(".*\\d")
          || row.getValue() instanceof Value.Mapping
          || (holdsPaulis(row.getValue()) && !name.isLogical())) {
        return new ArrayList<>();
      }
      rows.computeIfAbsent(letter, absent -> new ArrayList<>()).add(row.getValue());
    }
    List<CodeField> fields = new ArrayList<>();
    rows.forEach(
        (letter, list) ->
            fields.add(
                new CodeField(
                    new FieldName(name.rank(), letter), new Value.Sequence(list, mapping.line()))));
    return fields;
  }

  /**
   * The Pauli strings that stand beside those {@code taken}, under unknown names that match a
   * pattern, such as {@code boundary_checks}.
   */
  static List<CodeField> furtherStrings(
      Value.Mapping mapping, List<CodeField> taken, String names) {
    if (taken.isEmpty() || !taken.stream().allMatch(field -> holdsPaulis(field.value))) {
      return List.of();
    }
    FieldName name = new FieldName(taken.get(0).name.rank(), 'Y');
    return mapping.fields().entrySet().stream()
        .filter(field -> FieldName.of(field.getKey()).isEmpty())
        .filter(field -> !FieldName.isNoCheck(field.getKey()))
        .filter(field -> FieldName.plain(field.getKey()).matches(names))
        .map(Map.Entry::getValue)
        .filter(value -> value instanceof Value.Sequence && holdsPaulis(value))
        .filter(value -> taken.stream().noneMatch(field -> field.value.equals(value)))
        .map(value -> new CodeField(name, value))
        .toList();
  }

  /**
   * The checks with the surest names. Pauli strings under {@code stabilizers} come before Hx and
   * Hz, since they are complete and have their signs.
   */
  static List<CodeField> surest(List<CodeField> fields, boolean lettered) {
    List<CodeField> checks = fields.stream().filter(field -> !field.name.isLogical()).toList();
    List<CodeField> strings =
        checks.stream()
            .filter(field -> field.name.rank() <= FieldName.STABILIZERS)
            .filter(field -> holdsPaulis(field.value))
            .toList();
    if (!lettered && strings.stream().anyMatch(field -> field.name.letter() == 'I')) {
      return strings;
    }
    int rank = checks.stream().mapToInt(field -> field.name.rank()).min().orElse(0);
    List<CodeField> surest = new ArrayList<>();
    for (CodeField field : checks) {
      // X and Z may be named in different ways, as hx and z_checks are.
      char letter = field.name.letter();
      int best =
          checks.stream()
              .filter(other -> other.name.letter() == letter)
              .mapToInt(other -> other.name.rank())
              .min()
              .orElseThrow();
      boolean paired =
          letter != 'I'
              && checks.stream()
                  .anyMatch(other -> other.name.rank() == rank && other.name.letter() != 'I');
      if (field.name.rank() == (paired ? best : rank)) {
        surest.add(field);
      }
    }
    return surest;
  }

  /** Rows under no known name: a list, or the fields of a mapping that holds nothing else. */
  static Optional<List<CodeField>> unnamed(Value value) {
    List<Value> parts = List.of(value);
    if (value instanceof Value.Mapping mapping) {
      Map<String, Value> others = new LinkedHashMap<>(mapping.fields());
      others.entrySet().removeIf(field -> StatedSize.isSize(field.getKey(), field.getValue()));
      others.keySet().removeIf(FieldName::isTitle);
      // The distance, unless the rows are named a, b, c, d.
      if (!(others.get("d") instanceof Value.Scalar row && mayHoldRows(row))) {
        others.remove("d");
      }
      parts = List.copyOf(others.values());
      boolean positional =
          parts.stream().noneMatch(part -> part instanceof Value.Stored)
              || others.keySet().equals(Set.of("arr_0", "arr_1"));
      boolean scalars = parts.stream().allMatch(part -> part instanceof Value.Scalar);
      if (parts.isEmpty()
          || parts.stream().anyMatch(part -> !mayHoldRows(part) || part instanceof Value.Mapping)
          || !(parts.size() == 1
              || scalars
              || (parts.size() == 2 && positional && areAlike(parts)))) {
        return Optional.empty();
      }
    }
    return Optional.of(
        parts.stream().map(part -> new CodeField(new FieldName(0, 'I'), part)).toList());
  }

  /** Tells from the first row. */
  public static boolean holdsPaulis(Value value) {
    return value instanceof Value.Sequence list
        ? !list.items().isEmpty() && holdsPaulis(list.items().get(0))
        : value instanceof Value.Scalar scalar
            && PAULIS.matcher(TextLine.plain(scalar.text()).strip()).matches();
  }

  /** Whether this is more than a count, a file name or a remark. */
  private static boolean mayHoldRows(Value value) {
    return !(value instanceof Value.Scalar scalar)
        || BITS.matcher(scalar.text()).matches()
        || holdsPaulis(scalar);
  }

  /** Whether two lists could belong to one code: dense strings in them have one length. */
  private static boolean areAlike(List<Value> lists) {
    return lists.stream()
            .flatMap(
                list ->
                    list instanceof Value.Sequence rows
                        ? rows.items().stream().limit(1)
                        : Stream.empty())
            .map(
                row ->
                    row instanceof Value.Scalar text && text.text().matches("[IXYZ_]++")
                        ? text.text().length()
                        : 0)
            .filter(length -> length > 0)
            .distinct()
            .count()
        <= 1;
  }
}
