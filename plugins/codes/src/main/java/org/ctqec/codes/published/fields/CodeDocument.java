package org.ctqec.codes.published.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ctqec.api.InputException;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.codes.published.document.Value;
import org.ctqec.codes.published.input.InputPosition;

/** Finds a code in a tree of named values, by the names of its fields. */
public final class CodeDocument {
  /** What to give in place of the entries of a sparse matrix. */
  public static final String SPARSE_CURE =
      "list the qubits of each check, as in hz: [[0, 1], [1, 2]], or save the matrix with scipy.sparse.save_npz";

  /** How many names an error lists. */
  private static final int MAX_LISTED = 8;

  /**
   * The fields of one code.
   *
   * @param ignored the other fields that hold Pauli strings, by their paths
   */
  public record Fields(
      List<CodeField> checks,
      List<CodeField> logicals,
      List<StatedSize> stated,
      Map<String, Value> ignored) {}

  /** A value, the path of keys that leads to it, and the mappings on the way, outermost last. */
  private record Found(String path, Value value, List<Value.Mapping> around) {}

  private final InputPosition.InFile file;
  private final boolean lettered;
  private final Value root;

  /** The outermost mappings that name checks. */
  private final List<Found> codes = new ArrayList<>();

  /** With {@code lettered}, the experiment says whether the rows are X or Z checks. */
  public CodeDocument(Value root, InputPosition.InFile file, boolean lettered) {
    this.root = root;
    this.file = file;
    this.lettered = lettered;
    findCodes(new Found("", root, List.of()));
  }

  /** Whether checks are named that are more than labelled lines of text. */
  public boolean namesChecks() {
    return codes.stream()
        .anyMatch(
            code ->
                (codes.size() > 1 && root instanceof Value.Sequence)
                    || CodeField.in(code.value).stream()
                        .anyMatch(field -> !(field.value() instanceof Value.Scalar)));
  }

  /** Whether there is more than one code, and not Hx beside Hz or a series of single generators. */
  public boolean holdsSeveralCodes() {
    List<CodeField> fields =
        codes.stream().flatMap(code -> CodeField.in(code.value).stream()).toList();
    String letters =
        fields.stream()
            .map(field -> String.valueOf(field.name().letter()))
            .collect(Collectors.joining());
    boolean generators =
        fields.stream()
            .allMatch(
                field ->
                    field.value() instanceof Value.Scalar row
                        && row.text().matches("[-+]?[\\w*]++"));
    return codes.size() > 1 && !letters.matches("XZ|ZX") && !generators;
  }

  /** The code that the key picks, or without one the only code. */
  public Fields find(Optional<String> key) {
    Found code = key.map(this::picked).orElseGet(this::only);
    List<CodeField> fields = CodeField.in(code.value);
    requireNoCoordinates(code.value);
    fields.forEach(field -> requireNoCoordinates(field.value()));
    List<CodeField> logicals = fields.stream().filter(field -> field.name().isLogical()).toList();
    List<CodeField> checks = CodeField.surest(fields, lettered);
    if (checks.isEmpty() && logicals.isEmpty()) {
      checks = CodeField.unnamed(code.value).orElseThrow(() -> noChecks(code));
    }
    if (code.value instanceof Value.Mapping mapping) {
      GeneratorMapping.requireNoSigns(mapping, file);
      requireAllNumberedRows(mapping, checks);
      checks =
          Stream.concat(
                  checks.stream(),
                  CodeField.furtherStrings(
                      mapping,
                      checks,
                      "y(?:generators|gens)?|.*(?:stabili[sz]ers|checks|plaquettes)|stars|faces")
                      .stream())
              .toList();
      if (!lettered && checks.size() == 1 && "XZ".indexOf(checks.get(0).name().letter()) >= 0) {
        requireNoOtherHalf(mapping, checks.get(0));
      }
    }
    Map<String, Value> ignored = new LinkedHashMap<>();
    findIgnored(
        code,
        Stream.concat(checks.stream(), logicals.stream()).map(CodeField::value).toList(),
        ignored);
    return new Fields(checks, logicals, stated(code), ignored);
  }

  private static void findIgnored(Found found, List<Value> read, Map<String, Value> ignored) {
    if (read.stream().anyMatch(value -> value == found.value)
        || FieldName.isNoCheck(found.path.substring(found.path.lastIndexOf('.') + 1))) {
      return;
    }
    if (CodeField.holdsPaulis(found.value)) {
      ignored.put(found.path, found.value);
    } else if (found.value instanceof Value.Mapping) {
      children(found).forEach(child -> findIgnored(child, read, ignored));
    }
  }

  /** Refuses the row of each entry beside its column, since rows 0 and 1 would pass for bits. */
  private void requireNoCoordinates(Value value) {
    if (value instanceof Value.Mapping mapping) {
      Optional<Value> rows =
          FieldName.find(mapping, "(?:h?[xz]?)(?:rows?(?:ind.*|idx)?|indptr)|i")
              .filter(CodeDocument::listsIntegers);
      Optional<Value> columns =
          FieldName.find(mapping, "(?:h?[xz]?)(?:col(?:umn)?s?(?:ind.*|idx)?|indices|qubits)|j")
              .filter(CodeDocument::listsIntegers);
      if (rows.isPresent() && columns.isPresent()) {
        throw file.at(rows.get().line())
            .error("this seems to list the rows and columns of a sparse matrix; " + SPARSE_CURE);
      }
    }
  }

  private static boolean listsIntegers(Value value) {
    return value instanceof Value.Sequence
        && value.texts().stream().allMatch(item -> item.matches("\\d++"));
  }

  /** Refuses to pass over a mistyped g3 between g2 and g4. */
  private void requireAllNumberedRows(Value.Mapping mapping, List<CodeField> checks) {
    Map<Character, Boolean> series = new HashMap<>();
    mapping
        .fields()
        .forEach(
            (key, value) -> {
              String name = FieldName.plain(key);
              if (name.matches("[gsm]\\d++")) {
                boolean read = checks.stream().anyMatch(field -> field.value() == value);
                if (series.computeIfAbsent(name.charAt(0), first -> read) != read) {
                  throw file.at(value.line())
                      .error(
                          "either "
                              + TextLine.quote(key)
                              + " or those before it are no generators; expected a Pauli string such as XZZXI in each");
                }
              }
            });
  }

  /** Refuses to take half a code, where a field that was not understood may hold the rest. */
  private void requireNoOtherHalf(Value.Mapping mapping, CodeField half) {
    char letter = half.name().letter() == 'X' ? 'Z' : 'X';
    mapping
        .fields()
        .forEach(
            (name, value) -> {
              if (value == half.value()) {
                return;
              }
              if (value instanceof Value.Mapping group
                  && group.fields().containsValue(half.value())) {
                requireNoOtherHalf(group, half);
                return;
              }
              Optional<FieldName> known = FieldName.of(name);
              boolean suspect =
                  value instanceof Value.Scalar scalar
                      ? known.filter(field -> field.letter() == letter).isPresent()
                          && !scalar.text().matches("(?i)null|none|~|0|")
                      : FieldName.plain(name).matches("(?i)h?%s.*|.*%1$s".formatted(letter))
                          || (value instanceof Value.Sequence
                              && known
                                  .filter(field -> field.letter() == half.name().letter())
                                  .isEmpty()
                              && FieldName.plain(name)
                                  .matches("stabili[sz]ers|checks|plaquettes|faces|stars"));
              if (suspect && known.filter(FieldName::isLogical).isEmpty()) {
                throw file.at(value.line())
                    .error(
                        "%s may hold the %s checks, but was not read; list their rows, if any, under h%s"
                            .formatted(
                                TextLine.quote(name), letter, Character.toLowerCase(letter)));
              }
            });
  }

  private InputException noChecks(Found code) {
    List<String> names = children(code).stream().map(Found::path).toList();
    return file.at(code.value.line())
        .error(
            names.contains("backend_name")
                ? "this seems to be a device's calibration; it is the file of the noise relaxation"
                : "found no checks under a name such as hx, hz or stabilizers; set key to the"
                    + " one that holds them, among "
                    + listed(names));
  }

  /** The sizes beside the checks, or round the file's only code. */
  private List<StatedSize> stated(Found code) {
    List<Value.Mapping> places = new ArrayList<>();
    if (code.value instanceof Value.Mapping mapping) {
      places.add(mapping);
    }
    if (codes.size() == 1 && codes.get(0).path.equals(code.path)) {
      places.addAll(code.around);
    }
    return StatedSize.in(places, file);
  }

  private void findCodes(Found found) {
    if (!CodeField.surest(CodeField.in(found.value), lettered).isEmpty()) {
      codes.add(found);
    } else {
      children(found).forEach(this::findCodes);
    }
  }

  private static List<Found> children(Found found) {
    List<Found> children = new ArrayList<>();
    String prefix = found.path.isEmpty() ? "" : found.path + ".";
    if (found.value instanceof Value.Mapping mapping) {
      List<Value.Mapping> around =
          Stream.concat(Stream.of(mapping), found.around.stream()).toList();
      mapping
          .fields()
          .forEach((name, value) -> children.add(new Found(prefix + name, value, around)));
    } else if (found.value instanceof Value.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        if (!(list.items().get(i) instanceof Value.Scalar)) {
          children.add(new Found(prefix + i, list.items().get(i), found.around));
        }
      }
    }
    return children;
  }

  private Found only() {
    if (codes.size() > 1) {
      throw file.error(
          "this file holds " + codes.size() + " codes; set key to one of " + choices());
    }
    return codes.isEmpty() ? new Found("", root, List.of()) : codes.get(0);
  }

  /** The value at this path, or else the one code with this name or this last key. */
  private Found picked(String key) {
    Optional<Found> exact = atPath(new Found("", root, List.of()), key);
    List<Found> matches =
        codes.stream()
            .filter(
                code ->
                    exact.isPresent()
                        ? (code.path + ".").startsWith(key + ".")
                        : code.path.endsWith("." + key) || titles(code).contains(key))
            .toList();
    if (matches.size() > 1) {
      throw file.error(
          "key: %s fits several codes; set it to one of %s"
              .formatted(TextLine.quote(key), listed(matches.stream().map(Found::path).toList())));
    }
    return matches.stream()
        .findFirst()
        .or(() -> exact)
        .orElseThrow(
            () -> file.error("key: there is no " + TextLine.quote(key) + " among " + choices()));
  }

  private static Optional<Found> atPath(Found found, String key) {
    return found.path.equals(key)
        ? Optional.of(found)
        : children(found).stream()
            .filter(child -> (key + ".").startsWith(child.path + "."))
            .flatMap(child -> atPath(child, key).stream())
            .findFirst();
  }

  private static List<String> titles(Found code) {
    List<String> titles = new ArrayList<>();
    if (code.value instanceof Value.Mapping mapping) {
      mapping
          .fields()
          .forEach(
              (name, value) -> {
                if (FieldName.isTitle(name) && value instanceof Value.Scalar title) {
                  titles.add(title.text());
                }
              });
    }
    return titles;
  }

  private String choices() {
    return listed(
        codes.size() > 1
            ? codes.stream()
                .map(code -> titles(code).stream().findFirst().orElse(code.path))
                .toList()
            : children(new Found("", root, List.of())).stream().map(Found::path).toList());
  }

  private static String listed(List<String> names) {
    return names.stream().limit(MAX_LISTED).map(TextLine::quote).collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? ", …" : "");
  }
}
