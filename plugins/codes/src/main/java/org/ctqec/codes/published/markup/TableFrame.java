package org.ctqec.codes.published.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.codes.published.fields.FieldName;

/** Takes off the header and the index that pandas and R put round a table. */
public final class TableFrame {
  private static final Pattern NO_ROW = Pattern.compile("(?i)[\\s,;\"]*+(?:(?:#|%|//|sep=).*+)?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}_ ]*+\\d*+");
  private static final Pattern NUMBERED = Pattern.compile("(\\p{L}[\\p{L}_ ]*+)(\\d{1,9})");
  private static final Pattern DATA =
      Pattern.compile("(?i)true|false|[-+]?[IXYZ_.]++|[01]++(?:\\.0*+)?");
  private static final Pattern BIT = Pattern.compile("(?i)true|false|[01](?:\\.0*+)?");

  /** Cells that each hold X, Y, Z, 1 or nothing, perhaps after the row's name. */
  private static final Pattern ONLY_NONZERO =
      Pattern.compile(
          "(?i) *+(?:[A-HJ-W]\\w*+)?[\\s,;]*+(?:[XYZ1] *+[\\t,;][\\s,;]*+)++(?:[XYZ1][\\s,;]*+)?");

  /** How many titles may precede a header. */
  private static final int MAX_TITLES = 10;

  private TableFrame() {}

  /** The lines with the frame blanked out; unchanged if there is none. */
  public static List<TextLine> strip(List<TextLine> lines) {
    requireNoBlanks(lines);
    int[] rows =
        IntStream.range(0, lines.size())
            .filter(i -> !NO_ROW.matcher(lines.get(i).text()).matches())
            .toArray();
    for (int i = 0; i + 1 < rows.length && i <= MAX_TITLES; i++) {
      char separator = lines.get(rows[i + 1]).separator();
      List<String> header = lines.get(rows[i]).filledCells(separator);
      List<String> first = lines.get(rows[i + 1]).filledCells(separator);
      if (isHeader(header, first)) {
        requireInOrder(header, lines.get(rows[i]));
        return strip(lines, rows[i], separator, hasIndex(header, first), first.size());
      }
      // After the sizes that open an alist file, "1 2 3" lists the checks of a qubit.
      if (header.stream().anyMatch(cell -> DATA.matcher(cell).matches())
          || String.join(" ", header).matches("\\d++ \\d++")) {
        break;
      }
    }
    return lines;
  }

  /**
   * Refuses a table that leaves cells empty in place of I or 0, since its rows would close up. A
   * column that is empty in every row does no harm.
   */
  private static void requireNoBlanks(List<TextLine> lines) {
    List<Boolean> pattern = null;
    TextLine gapped = null;
    boolean differ = false;
    for (TextLine line : lines) {
      if (ONLY_NONZERO.matcher(line.text()).matches()) {
        char separator = line.text().contains("\t") ? '\t' : line.separator();
        List<Boolean> empty = line.filledCells(separator).stream().map(String::isEmpty).toList();
        gapped = gapped == null && empty.contains(true) ? line : gapped;
        differ |= pattern != null && !pattern.equals(empty);
        pattern = empty;
      }
    }
    if (differ && gapped != null) {
      throw gapped.error("a cell of this row is empty; write I or 0 in it");
    }
  }

  private static List<TextLine> strip(
      List<TextLine> lines, int header, char separator, boolean indexed, int width) {
    List<TextLine> stripped = new ArrayList<>(lines);
    stripped.set(header, lines.get(header).with(""));
    String heading = "";
    boolean signed = lines.get(header).cells(separator).get(0).matches("(?i)sign|phase|coeff\\w*+");
    for (int i = header + 1; i < lines.size() && indexed; i++) {
      TextLine line = lines.get(i);
      List<String> cells = line.filledCells(separator);
      if (NO_ROW.matcher(line.text()).matches()
          || cells.stream().noneMatch(cell -> DATA.matcher(cell).matches())) {
        continue;
      }
      if (cells.size() != width || cells.subList(1, width).contains("")) {
        throw line.error("expected an index and " + (width - 1) + " filled cells in this row");
      }
      String index = cells.get(0);
      String sign = index.matches("[-+]1?") ? index.substring(0, 1) : "";
      if (signed && sign.isEmpty()) {
        throw line.error("expected the sign + or -, found " + TextLine.quote(index));
      }
      // An index such as X0 or SZ_1 says which checks these are.
      char kind = FieldName.letterOfRow(index);
      String letter = kind == 'I' ? "" : kind + ": ";
      String row = sign + String.join(" ", cells.subList(1, width));
      stripped.set(i, line.with(letter.equals(heading) ? row : letter + row));
      heading = letter;
    }
    return stripped;
  }

  /** Columns are taken as they stand, which would renumber the qubits of q2, q1, q0. */
  private static void requireInOrder(List<String> header, TextLine line) {
    for (int i = 1; i < header.size(); i++) {
      Matcher left = NUMBERED.matcher(header.get(i - 1));
      Matcher right = NUMBERED.matcher(header.get(i));
      if (left.matches()
          && right.matches()
          && left.group(1).equals(right.group(1))
          && Integer.parseInt(left.group(2)) >= Integer.parseInt(right.group(2))) {
        throw line.error(
            "the column %s follows %s; put the columns in the order of their qubits"
                .formatted(TextLine.quote(right.group()), TextLine.quote(left.group())));
      }
    }
  }

  private static boolean isHeader(List<String> header, List<String> first) {
    int extra = first.size() - header.size();
    if (header.isEmpty()
        || (extra != 0 && extra != 1)
        || !first.stream().skip(1).allMatch(cell -> DATA.matcher(cell).matches())
        || first.size() < 2) {
      return false;
    }
    List<String> columns =
        header.subList(extra == 0 && hasIndex(header, first) ? 1 : 0, header.size());
    if (header.get(0).isEmpty() && extra == 0 && columns.size() < 3) {
      return String.join(",", columns).matches("0|0,1") || areNames(columns, first);
    }
    return isCounting(columns) || (columns.size() > 1 && areNames(columns, first));
  }

  /** Names such as x0 and z0 must be in the order of [X|Z], and have bits under them. */
  private static boolean areNames(List<String> columns, List<String> first) {
    if (columns.stream().allMatch(cell -> cell.matches("(?i)[IXYZ]_?\\d++"))) {
      String letters = String.join("", columns).toUpperCase(Locale.ROOT).replaceAll("[_\\d]", "");
      return letters.equals("X".repeat(columns.size() / 2) + "Z".repeat(columns.size() / 2))
          && BIT.matcher(first.get(first.size() - 1)).matches();
    }
    Pattern name = columns.size() == 1 ? NAME : NUMBERED;
    return columns.stream()
        .allMatch(cell -> name.matcher(cell).matches() && !DATA.matcher(cell).matches());
  }

  /** The corner above an index is missing, empty, or unlike the numbered columns beside it. */
  private static boolean hasIndex(List<String> header, List<String> first) {
    String corner = header.get(0);
    return first.size() > header.size()
        || corner.isEmpty()
        || corner.startsWith("Unnamed")
        || (NAME.matcher(corner).matches()
            && !NUMBERED.matcher(corner).matches()
            && !DATA.matcher(corner).matches());
  }

  /** Whether the cells count from 0 or 1, far enough that they cannot be bits. */
  static boolean isCounting(List<String> cells) {
    int start = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    return cells.size() > 2
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
  }
}
