package org.ctqec.noise.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.internal.arrays.DecimalMark;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.api.parameter.InputFile;

/** Reads a table with a header such as {@code Qubit, T1 (us), T2 (us)} and a row for each qubit. */
final class CalibrationTable {
  /** Far more rows than any device has qubits. */
  private static final int MAX_LINES = 100_000;

  /** The groups are 1 or 2, the kind of measurement, and the unit. */
  private static final Pattern TIME_COLUMN =
      Pattern.compile(
          "t[ _]?([12])(?!s$)[ _,-]*+(\\*|\\(?(?:star|echo|hahn|ramsey|cpmg)\\)?|[er](?!\\p{L}))?"
              + "(?:[ _]*+time)?[ _,/(\\[]*+(?:in )?(\\p{L}*+)[)\\]]?");

  private static final Pattern QUBIT_COLUMN =
      Pattern.compile(
          "(?:(?:physical|device)[ _]?)?(?:qubits?|qb?)[ _(]?(?:idx?|index|num(?:ber)?|n[or]\\.?|name|label|#)?\\)?");
  private static final Pattern QUBIT =
      Pattern.compile("(?i)(?:q\\p{L}*+[ _\\[]?)?(\\d{1,6})(?:\\.0*+|])?");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(?:mean|median|average|avg|min|max|std|total|sum)\\b.*+");
  private static final Pattern NO_ROW =
      Pattern.compile("[\\s,;|:\"-]*+(?:#(?![A-Z/0]++[!?]|N/A).*+|```.*+)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}++)");

  private final TextLine header;
  private final char separator;
  private final List<String> names;

  private CalibrationTable(TextLine line) {
    header = line.with(line.text().replaceFirst("^#\\s*+", ""));
    separator = header.text().strip().startsWith("|") ? '|' : header.separator();
    names =
        header.with(header.text().replaceAll(" ++(?=[(\\[])", "")).filledCells(separator).stream()
            .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("\\s++", " "))
            .toList();
  }

  static SortedMap<Integer, QubitTimes> read(InputFile file) {
    List<TextLine> lines = TextLine.of(file, MAX_LINES);
    // A title may name the times too, so the header is the last of the first lines that do.
    int found = -1;
    for (int i = 0; i < lines.size(); i++) {
      CalibrationTable table = new CalibrationTable(lines.get(i));
      if (!table.columns("1").isEmpty() && !table.columns("2").isEmpty()) {
        found = i;
      } else if (found >= 0 && !NO_ROW.matcher(lines.get(i).text()).matches()) {
        break;
      }
    }
    if (found >= 0) {
      return new CalibrationTable(lines.get(found)).rows(lines.subList(found + 1, lines.size()));
    }
    throw new InputException(
        new Location(file.name(), 0),
        "expected Qiskit's backend properties as JSON, or a table with the columns Qubit, T1 (us)"
            + " and T2 (us)");
  }

  private SortedMap<Integer, QubitTimes> rows(List<TextLine> lines) {
    int t1 = column("1");
    int t2 = column("2");
    int label = qubitColumn();
    int operational = names.indexOf("operational");
    // Where only its place numbers a qubit, one without times keeps its row of empty cells.
    List<TextLine> rows =
        new ArrayList<>(
            lines.stream().filter(line -> isRow(line) || (label < 0 && isEmptyRow(line))).toList());
    while (!rows.isEmpty() && isEmptyRow(rows.get(rows.size() - 1))) {
      rows.remove(rows.size() - 1);
    }
    List<String> written = new ArrayList<>();
    for (TextLine row : rows) {
      List<String> cells = row.cells(separator);
      if (cells.size() < names.size() || row.filledCells(separator).size() > names.size()) {
        throw row.error(
            "this row has " + cells.size() + " cells, but the header has " + names.size());
      }
      written.addAll(List.of(cells.get(t1), cells.get(t2)));
    }
    if (label < 0 || !QUBIT_COLUMN.matcher(names.get(label)).matches()) {
      requireNoOtherNumbering(rows, label);
    }
    boolean decimalComma = DecimalMark.isComma(written, separator, header);
    SortedMap<Integer, QubitTimes> qubits = new TreeMap<>();
    for (TextLine row : rows) {
      List<String> cells = row.cells(separator);
      // IBM's older tables leave the number 0 out.
      boolean unnumbered =
          label < 0
              || (qubits.isEmpty()
                  && cells.get(label).isEmpty()
                  && rows.size() > 1
                  && rows.get(1).cells(separator).get(label).equals("1"));
      int qubit = unnumbered ? qubits.size() : qubit(cells.get(label), row);
      QubitTimes earlier =
          qubits.put(
              qubit,
              new QubitTimes(
                  time(cells.get(t1), t1, decimalComma),
                  time(cells.get(t2), t2, decimalComma),
                  operational < 0 || QubitTimes.isOperational(cells.get(operational)),
                  row.place()));
      if (earlier != null) {
        throw row.error(
            "qubit "
                + qubit
                + " also has line "
                + earlier.place().line()
                + "; keep one row for it");
      }
    }
    return qubits;
  }

  /** Refuses a column of unknown name that seems to number the qubits, and not from 0 in order. */
  private void requireNoOtherNumbering(List<TextLine> rows, int label) {
    List<List<String>> cells = rows.stream().map(row -> row.cells(separator)).toList();
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      List<String> held = cells.stream().map(row -> row.get(column)).distinct().toList();
      if (column != label
          && heading(column).isEmpty()
          && held.size() == rows.size()
          && held.stream().allMatch(QUBIT.asMatchPredicate())
          && (column == (separator == '|' ? 1 : 0)
              || names.get(column).contains("qubit")
              || held.stream().allMatch(cell -> Character.isLetter(cell.charAt(0))))
          && IntStream.range(0, held.size()).anyMatch(at -> qubit(held.get(at), header) != at)) {
        throw header.error(
            "the column "
                + TextLine.quote(names.get(column))
                + " may number the qubits; if it does, name it Qubit, and otherwise remove it");
      }
    }
  }

  private boolean isEmptyRow(TextLine line) {
    return line.cells(separator).size() >= names.size() && line.filledCells(separator).isEmpty();
  }

  /** Blank lines, comments, notes and rows of averages are no qubit's. */
  private boolean isRow(TextLine line) {
    if (NO_ROW.matcher(line.text()).matches()) {
      return false;
    }
    List<String> cells = line.cells(separator).stream().filter(cell -> !cell.isEmpty()).toList();
    return !cells.isEmpty()
        && !SUMMARY.matcher(cells.get(0)).matches()
        && (cells.size() > 1 || !cells.get(0).matches("(?!Q\\d)\\p{L}.* .*"));
  }

  private static int qubit(String cell, TextLine row) {
    Matcher number = QUBIT.matcher(cell);
    if (!number.matches()) {
      throw row.error("expected a qubit such as 3 or Q3, found " + TextLine.quote(cell));
    }
    return Integer.parseInt(number.group(1));
  }

  private QubitTimes.Time time(String cell, int column, boolean decimalComma) {
    String text = decimalComma ? cell.replace(',', '.') : cell;
    Matcher own = WITH_UNIT.matcher(text);
    Optional<TimeScale> unit = own.matches() ? TimeScale.of(own.group(2)) : Optional.empty();
    if (unit.isPresent()) {
      return new QubitTimes.Time(own.group(1), unit.get());
    }
    unit = TimeScale.of(heading(column).orElseThrow().group(3));
    if (unit.isEmpty() && text.matches(".*\\d")) {
      throw header.error(
          "the column "
              + TextLine.quote(names.get(column))
              + " names no unit; write s, ms, us or ns, as in 'T1 (us)'");
    }
    return new QubitTimes.Time(text, unit.orElse(TimeScale.S));
  }

  /** The column that numbers the qubits, or −1 where the rows are in order from 0. */
  private int qubitColumn() {
    return IntStream.range(0, names.size())
        .filter(i -> QUBIT_COLUMN.matcher(names.get(i)).matches())
        .findFirst()
        .orElseGet(
            () -> {
              int first = separator == '|' ? 1 : 0;
              return names.get(first).matches("|index|id|name|label|unnamed.*|#") ? first : -1;
            });
  }

  /** The column of T1 or T2. Plain T2 goes before such kinds as T2 echo. */
  private int column(String which) {
    List<Integer> all = columns(which);
    List<Integer> plain =
        all.stream().filter(i -> heading(i).orElseThrow().group(2) == null).toList();
    List<Integer> best = plain.isEmpty() ? all : plain;
    if (best.size() > 1) {
      throw header.error(
          "both %s and %s could be T%s; name only the one that you mean 'T%3$s (us)'"
              .formatted(
                  TextLine.quote(names.get(best.get(0))),
                  TextLine.quote(names.get(best.get(1))),
                  which));
    }
    return best.get(0);
  }

  private List<Integer> columns(String which) {
    return IntStream.range(0, names.size())
        .filter(i -> heading(i).filter(name -> name.group(1).equals(which)).isPresent())
        .boxed()
        .toList();
  }

  /** The parts of a column's name, if it is that of a time and not, say, of its error. */
  private Optional<Matcher> heading(int column) {
    return Optional.of(TIME_COLUMN.matcher(names.get(column)))
        .filter(Matcher::matches)
        .filter(name -> name.group(3).isEmpty() || TimeScale.of(name.group(3)).isPresent());
  }
}
