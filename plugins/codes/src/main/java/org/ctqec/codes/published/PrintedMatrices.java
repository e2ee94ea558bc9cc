package org.ctqec.codes.published;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.InputPosition;
import org.ctqec.codes.published.input.SizeLimit;

/**
 * Reads matrices as people and programs print them: bits packed or parted by spaces, commas or
 * semicolons, in brackets as Python, NumPy, JSON, MATLAB and codetables.de have them, or in none.
 *
 * <p>A closing bracket ends a row. So does a semicolon inside brackets, and so does the end of a
 * line, except inside double brackets, where NumPy wraps long rows. A bracket that held rows of its
 * own ends a matrix, as does a heading. In brackets, a comma or a quote ends a row if it follows
 * several bits with no comma or quote among them, as in {@code ["110", "011"]}.
 */
final class PrintedMatrices {
  private static final String PUNCTUATION = " ,;\"|[](){}";
  private static final Pattern SHAPE = Pattern.compile("(?=.*[2-9])\\d{1,4}[ ,]++\\d{1,4}");
  private static final Pattern DECIMAL = Pattern.compile("(?:-?0|1)(?:\\.0*+)?(?:[eE][-+]?0++)?");

  /** An open bracket, and how many rows had ended before it. */
  private record Bracket(char symbol, InputLine line, int rowsBefore) {}

  private final List<BitMatrix> matrices = new ArrayList<>();
  private final List<Bracket> open = new ArrayList<>();
  private int rowsInAll;
  private char letter;

  // The matrix being read.
  private List<BitMatrix.Row> rows = new ArrayList<>();
  private final BitSet gaps = new BitSet();
  private int columns;
  private int matrixBar;

  /** How many of its rows, and how many matrices, were strings in a list. */
  private int listedRows;

  private int listedPairs;

  /** How many words of several bits it has. */
  private int words;

  // The row being read.
  private BitSet bits = new BitSet();
  private int length;
  private int bar;

  /** Whether a comma or a quote has followed one of its bits. */
  private boolean parted;

  private InputLine rowStart;

  private PrintedMatrices(InputPosition whole) {
    rowStart = new InputLine(whole, "");
  }

  /** Reads at least one matrix. */
  static List<BitMatrix> read(List<HeadedLines> sections, InputPosition whole) {
    PrintedMatrices reader = new PrintedMatrices(whole);
    for (HeadedLines section : sections) {
      reader.read(section);
    }
    if (!reader.open.isEmpty()) {
      Bracket bracket = reader.open.get(reader.open.size() - 1);
      throw bracket.line.error("this '" + bracket.symbol + "' is never closed");
    }
    if (reader.matrices.isEmpty()) {
      throw whole.error("expected generators or a matrix of bits, but this is empty");
    }
    return reader.listedPairs == reader.matrices.size() && reader.listedPairs > 1
        ? List.of(joinHalves(reader.matrices))
        : reader.matrices;
  }

  /** Lists of two strings each are the halves of one row each, unless they could be Hx and Hz. */
  private static BitMatrix joinHalves(List<BitMatrix> pairs) {
    BitMatrix first = pairs.get(0);
    if (pairs.size() == 2 && areOtherCssCode(first, pairs.get(1))) {
      throw first
          .place()
          .error(
              "two lists of two bit strings can be read two ways; name them hx and hz, or write"
                  + " each generator as one string with a bar between its halves");
    }
    List<BitMatrix.Row> joined = new ArrayList<>();
    for (BitMatrix pair : pairs) {
      pair.requireAsWideAs(first);
      BitSet row = (BitSet) pair.rows().get(0).bits().clone();
      pair.rows().get(1).bits().stream().forEach(column -> row.set(first.columns() + column));
      joined.add(new BitMatrix.Row(row, pair.place()));
    }
    return new BitMatrix(2 * first.columns(), joined);
  }

  /** Whether two pairs commute as Hx and Hz, and then give other checks than they do as halves. */
  private static boolean areOtherCssCode(BitMatrix hx, BitMatrix hz) {
    for (BitMatrix.Row x : hx.rows()) {
      for (BitMatrix.Row z : hz.rows()) {
        if (x.bits().stream().filter(z.bits()::get).count() % 2 == 1) {
          return false;
        }
      }
    }
    return !hx.rows().get(1).bits().isEmpty() || !hz.rows().get(0).bits().isEmpty();
  }

  private void read(HeadedLines section) {
    letter = section.letter();
    InputLine shape = null;
    for (InputLine line : section.lines()) {
      if (shape == null
          && rows.isEmpty()
          && open.isEmpty()
          && SHAPE.matcher(line.text()).matches()) {
        shape = line;
      } else {
        scan(line);
      }
    }
    endRow();
    if (shape != null
        && !shape.text().replaceAll("[ ,]+", " ").equals(rows.size() + " " + columns)) {
      throw shape.error(
          "expected bits, or the matrix's shape ("
              + rows.size()
              + " "
              + columns
              + "); found "
              + TextLine.quote(shape.text()));
    }
    endMatrix();
  }

  private void scan(InputLine line) {
    String text = line.text();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && PUNCTUATION.indexOf(text.charAt(end)) < 0) {
        end++;
      }
      if (end > at) {
        word(text.substring(at, end), line);
      }
      if (end < text.length()) {
        punctuation(text.charAt(end), line);
      }
      at = end + 1;
    }
    if (open.stream().filter(bracket -> bracket.symbol != '(').count() < 2) {
      endRow();
      // Strings on lines of their own are rows, and not the halves of one.
      listedRows = open.isEmpty() ? listedRows : 0;
    }
    if (text.isEmpty() && open.isEmpty() && !rows.isEmpty()) {
      gaps.set(rows.size());
    }
  }

  private void punctuation(char symbol, InputLine line) {
    switch (symbol) {
      case '[', '(', '{' -> {
        endRow();
        open.add(new Bracket(symbol, line, rowsInAll));
        SizeLimit.BRACKETS.check(open.size(), line.place());
      }
      case ']', ')', '}' -> close(symbol, line);
      case '|' -> bar = bar == 0 ? length : bar;
      case ';' -> {
        if (!open.isEmpty()) {
          endRow();
        }
      }
      case ',', '"' -> {
        if (!open.isEmpty() && length > 1 && !parted) {
          listedRows++;
          endRow();
        }
        parted = length > 0;
      }
      default -> {}
    }
  }

  private void close(char symbol, InputLine line) {
    if (open.isEmpty()
        || "[({".indexOf(open.get(open.size() - 1).symbol) != "])}".indexOf(symbol)) {
      throw line.error("this '" + symbol + "' closes no bracket of its kind");
    }
    listedRows += listedRows > 0 && length > 1 && !parted ? 1 : 0;
    int heldRows = rowsInAll - open.remove(open.size() - 1).rowsBefore;
    if (heldRows == 1 && length == 0 && listedRows > 0) {
      // Brackets round a single string hold a row, and not a matrix.
      listedRows--;
      return;
    }
    endRow();
    if (heldRows > 0) {
      endMatrix();
    }
  }

  private void word(String word, InputLine line) {
    if (word.equals("...") || word.equals("…")) {
      throw line.error(
          "part of the matrix was left out when it was printed; save it with numpy.savetxt or"
              + " numpy.save");
    }
    if (word.chars().allMatch(c -> c == '0' || c == '1')) {
      words += word.length() > 1 ? 1 : 0;
      word.chars().forEach(c -> bit(c == '1', line));
    } else {
      bit(isOne(word, line), line);
    }
  }

  private static boolean isOne(String word, InputLine line) {
    if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false") || word.equals(".")) {
      return word.equalsIgnoreCase("true");
    }
    if (!DECIMAL.matcher(word).matches()) {
      throw line.error(
          "expected 0 or 1, found "
              + TextLine.quote(word)
              + (word.matches("\\d++")
                  ? "; write lists of qubits as JSON, and a matrix over GF(4) as Pauli strings"
                  : ""));
    }
    return word.startsWith("1");
  }

  private void bit(boolean one, InputLine line) {
    if (length == 0) {
      rowStart = line;
    }
    bits.set(length++, one);
    SizeLimit.COLUMNS.check(length, line.place());
  }

  private void endRow() {
    if (length == 0) {
      return;
    }
    int innerBar = bar < length ? bar : 0;
    if (rows.isEmpty()) {
      columns = length;
      matrixBar = innerBar;
    } else if (length != columns) {
      throw rowStart.error("this row has " + length + " bits, but the first has " + columns);
    } else if (innerBar != matrixBar) {
      throw rowStart.error("this row and the first have their bars in different places");
    }
    rows.add(new BitMatrix.Row(bits, rowStart.place()));
    SizeLimit.ROWS.check(++rowsInAll, rowStart.place());
    bits = new BitSet();
    length = 0;
    parted = false;
    bar = 0;
  }

  private void endMatrix() {
    if (!rows.isEmpty()) {
      if (rows.size() == 1
          && words > 1
          && matrixBar == 0
          && rowStart.place() instanceof InputPosition.InFile) {
        throw rowStart.error(
            "these bit strings could be one row or several; put each row on a line of its own,"
                + " with no spaces in it");
      }
      listedPairs += rows.size() == 2 && listedRows == 2 && letter == 'I' && matrixBar == 0 ? 1 : 0;
      listedRows = 0;
      words = 0;
      gaps.clear(rows.size());
      int gap = gaps.cardinality() == 1 ? gaps.nextSetBit(0) : 0;
      matrices.add(new BitMatrix(columns, rows, letter, matrixBar, gap));
      rows = new ArrayList<>();
      gaps.clear();
    }
  }
}
