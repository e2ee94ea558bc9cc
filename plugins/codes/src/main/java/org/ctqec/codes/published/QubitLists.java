package org.ctqec.codes.published;

import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ctqec.codes.published.document.Value;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.InputPosition;

/**
 * Reads rows that are lists of the qubits on which a check acts.
 *
 * @param highest the highest qubit that any check names
 * @param lettered whether the experiment says if the rows are X or Z
 */
record QubitLists(CodeFile.Numbering numbering, int highest, boolean lettered) {
  private static final Pattern INDEX = Pattern.compile("(?:0|[1-9]\\d{0,8}+)(?:\\.0++)?");

  private static final Pattern ENTRY =
      Pattern.compile("(0|[1-9]\\d{0,3}+) (0|[1-9]\\d{0,3}+)(?: 1)?");

  /**
   * Three bits cannot all differ, so lists of different numbers name qubits. So do those in which
   * most numbers are above 1, where a repeated one is a mistake.
   */
  static boolean recognizes(List<Value> rows, int qubits) {
    long large = 0;
    boolean distinct = true;
    boolean likeBits = true;
    for (Value row : rows) {
      if (!(row instanceof Value.Sequence list)
          || !list.items().stream()
              .allMatch(
                  item ->
                      item instanceof Value.Scalar word && INDEX.matcher(word.text()).matches())) {
        return false;
      }
      List<String> words = qubits(row);
      distinct &= new HashSet<>(words).size() == words.size();
      likeBits &= words.stream().allMatch(word -> word.matches("[01]++"));
      large += words.stream().filter(word -> !word.matches("[01]++")).count();
    }
    return !rows.isEmpty()
        && (likeBits
            ? distinct
                && qubits > 2
                && rows.stream()
                    .flatMap(row -> qubits(row).stream())
                    .allMatch(word -> Integer.parseInt(word) <= qubits)
            : distinct || 2 * large > rows.stream().mapToLong(row -> row.texts().size()).sum());
  }

  /**
   * Whether the lists could be the row and column of each entry, perhaps with its value 1: the
   * first numbers count through several rows, each of two entries or more.
   */
  static boolean mayBeEntries(List<Value> lists) {
    TreeMap<Integer, Integer> entries = new TreeMap<>();
    boolean beyondBits = false;
    for (Value list : lists) {
      if (!(list instanceof Value.Sequence numbers) || numbers.items().size() > 3) {
        return false;
      }
      Matcher entry = ENTRY.matcher(String.join(" ", list.texts()));
      if (!entry.matches()) {
        return false;
      }
      entries.merge(Integer.parseInt(entry.group(1)), 1, Integer::sum);
      beyondBits |= Integer.parseInt(entry.group(2)) > 1;
    }
    return beyondBits
        && entries.size() > 1
        && entries.firstKey() <= 1
        && entries.lastKey() - entries.firstKey() + 1 == entries.size()
        && !entries.containsValue(1);
  }

  private static List<String> qubits(Value row) {
    return row.texts().stream()
        .map(word -> word.contains(".") ? word.substring(0, word.indexOf('.')) : word)
        .toList();
  }

  /** The lists as a matrix. Without a letter, they may list the columns of [X|Z]. */
  BitMatrix read(List<Value> rows, char letter, InputPosition.InFile place) {
    int first = numbering.first();
    if (first < 0) {
      throw place.error(
          "no list names qubit 0, so this can be read two ways; set first-qubit: 1 if the qubits"
              + " count from 1, or first-qubit: 0");
    }
    int columns = numbering.qubits() > 0 ? numbering.qubits() : highest + 1 - first;
    if (letter == 'I' && !lettered) {
      if (highest - first < columns) {
        throw place.error(
            "these seem to be lists of qubits, but nothing says whether they are X or Z checks;"
                + " name them hx and hz, or set layout: css if they are both");
      }
      columns *= 2;
    }
    BitMatrix matrix = BitMatrix.zeros(rows.size(), Math.max(columns, 0), place);
    for (int row = 0; row < rows.size(); row++) {
      InputLine line = new InputLine(place.at(rows.get(row).line()), "");
      for (String word : rows.get(row).texts()) {
        int column = line.number(word, "a qubit", first, columns - 1 + first) - first;
        if (matrix.rows().get(row).bits().get(column)) {
          throw line.error(
              "this list names qubit "
                  + word
                  + " twice; if it is a row over GF(4), write it as a Pauli string");
        }
        matrix.set(row, column, line.place());
      }
    }
    return matrix.named(letter);
  }
}
