package org.ctqec.codes.published.markup;

import java.util.List;
import java.util.regex.Pattern;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.codes.published.input.InputLine;

/** Tells titles, labels and closing remarks from the rows of a code. */
public final class Prose {
  public static final Pattern COMMENT = Pattern.compile("#|//|%");

  public static final Pattern LABEL =
      Pattern.compile("(?<![\\w.])\"?(\\p{L}[\\w -]{0,40}+)\"? ?(?::=|[:=])");

  /** Lines that hold no data wherever they stand. */
  public static final Pattern ORNAMENT =
      Pattern.compile("(?i)-{3,}+|={3,}+|```\\w*+|sep=.|x *+\\| *+z|last modified.*+");

  /** A longer line is data, and is spared the patterns that recognize titles. */
  private static final int MAX_TITLE = 1000;

  /** The like of {@code [[5,1,3]]} or {@code n = 5}, and whatever follows on the line. */
  private static final Pattern PARAMETERS =
      Pattern.compile(
          "(?i)(?:\\[\\[(?:[2-9]|1\\d{1,3}), ?\\d++(?:, ?\\d++)?]]|[nkd] ?[:=] ?\\d).*+");

  private static final Pattern DATA_WORD =
      Pattern.compile(
          "(?i)\\b(?:[IXYZ_]{3,}+|true|false|[XYZ]\\d++)\\b|[01]{4}|\\b[01][ ,;|]++[01]\\b"
              + "|(?-i:(?:^|\\b[IXYZ][ ,;]++)[IXYZ](?:[ ,;]++[IXYZ]){2}\\b)");

  /** What makes a line more than prose: a line of symbols alone, or a run of them among words. */
  private static final Pattern ROW =
      Pattern.compile(
          "(?i:^(?=.*[01XYZ])[\\W01IXYZ_e]++$|[XYZ]_?\\d++\\W*+[XYZ]_?\\d|(?:true|false)\\W++(?:true|false))"
              + "|\\b(?:[IXYZ_]{3,}+|[01]{4,}+|[01](?:[ ,;|]++[01]){2}|[IXYZ](?:[ ,;]++[IXYZ]){2})\\b");

  private static final Pattern TWO_WORDS = Pattern.compile("\\p{L}\\P{L}*? \\P{L}*+\\p{L}|:");

  private static final Pattern WORD = Pattern.compile("\\b\\p{L}*?[a-hj-w]\\p{L}++");
  private static final Pattern BITS =
      Pattern.compile("(?<![\\w./])(?:[01]{4,}+|[01](?:[ ,;|]++[01]){2})(?!\\w|\\.\\d)");

  private Prose() {}

  public static String withoutComments(String text) {
    return text.replaceAll("(?:" + COMMENT + ").*+", "");
  }

  /** Whether there are words besides comments, labels and the rows of a code. */
  public static boolean hasWords(String text) {
    String rest = LABEL.matcher(TextLine.plain(withoutComments(text))).replaceAll("");
    return rest.replaceAll("(?i)true|false|[eIXYZ]", "").chars().anyMatch(Character::isLetter);
  }

  /** How many lines of a page from codetables.de describe the construction. */
  public static int tablePreamble(List<InputLine> lines) {
    if (lines.stream().anyMatch(line -> line.text().contains("Construction of"))) {
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).text().equalsIgnoreCase("stabilizer matrix:")) {
          return i + 1;
        }
      }
    }
    return 0;
  }

  /** A title is words, and holds nothing that could be a mistyped generator. */
  public static boolean isTitle(String text) {
    if (text.length() > MAX_TITLE) {
      return false;
    }
    if (PARAMETERS.matcher(text).matches()) {
      return true;
    }
    String rest = LABEL.matcher(text).replaceAll("");
    long letters = rest.chars().filter(Character::isLetter).count();
    long paulis = rest.chars().filter(c -> "IXYZixyz".indexOf(c) >= 0).count();
    return letters - paulis >= 3 && 2 * paulis < letters && !DATA_WORD.matcher(rest).find();
  }

  /** The index of the last line that could hold a row, or −1. */
  public static int lastRow(List<InputLine> lines) {
    // Under a matrix of bits, a Pauli string in a sentence is no row.
    boolean matrix =
        lines.stream()
            .anyMatch(line -> line.text().matches("[\\W01]++") && BITS.matcher(line.text()).find());
    int i = lines.size() - 1;
    while (i >= 0) {
      String text = COMMENT.split(lines.get(i).text(), 2)[0].strip();
      if (text.length() > MAX_TITLE
          || (!PARAMETERS.matcher(text).matches()
              && !(matrix && isSentence(text))
              && ROW.matcher(LABEL.matcher(text).replaceAll("")).find())) {
        break;
      }
      i--;
    }
    return i;
  }

  /**
   * Whether a line after the last row starts text that is no part of the code. A single word right
   * under the rows is more likely a damaged row.
   */
  public static boolean isClosingText(String text, String before) {
    boolean setOff = before.isEmpty() || before.endsWith("]") || ORNAMENT.matcher(before).matches();
    String labelled = text.replace(':', ' ').replace('=', ' ');
    return (isTitle(text) || isSentence(text) || (!text.contains("[") && isTitle(labelled)))
        && !text.matches("(?i)[^:=]*+[:=] ?[-+]?[_.]*+[IXYZ][IXYZ_.\\d]++")
        && !text.matches("(?i)(?:\\W|nan|null|none|n/?a|inf)++")
        && (setOff || TWO_WORDS.matcher(text).find() || PARAMETERS.matcher(text).matches());
  }

  /** Whether there are four words, more than a row's label has, and no run of bits. */
  private static boolean isSentence(String text) {
    return WORD.matcher(text).results().count() >= 4 && !BITS.matcher(text).find();
  }
}
