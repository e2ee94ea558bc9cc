package org.ctqec.codes.published.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ctqec.api.internal.arrays.TextLine;

/** Rewrites the tables of a Markdown text with commas between their cells. */
public final class MarkdownTable {
  /** The line under a header. Its dashes must have a bar before them, or among them. */
  private static final Pattern RULE = Pattern.compile("(?=[^|]*+\\|)(?=[^-]*+-)[-|:\\s]++");

  private static final Pattern ROW_NAME = Pattern.compile("(?i)[gsmk]_?\\d++");

  private static final Pattern GENERATOR = Pattern.compile("(?i)[-+IXYZ_.\\d ⊗]++");
  private static final Pattern SYMBOL = Pattern.compile("(?i)[IXYZ_.01]?");

  private MarkdownTable() {}

  /** The lines with each table rewritten; unchanged if there is none. */
  public static List<TextLine> of(List<TextLine> lines) {
    List<TextLine> plain = new ArrayList<>(lines);
    for (int i = 1; i < plain.size(); i++) {
      if (plain.get(i - 1).text().contains("|") && RULE.matcher(plain.get(i).text()).matches()) {
        plain.set(i - 1, plain.get(i - 1).with(String.join(",", cells(plain.get(i - 1)))));
        plain.set(i, plain.get(i).with("# rule"));
        for (int row = i + 1; row < plain.size() && plain.get(row).text().contains("|"); row++) {
          plain.set(row, row(plain.get(row)));
        }
      }
    }
    return plain;
  }

  /** Two strings in a row could be two checks, or the halves of one. */
  private static TextLine row(TextLine line) {
    List<String> cells = cells(line);
    boolean named = cells.size() == 2 && ROW_NAME.matcher(cells.get(0)).matches();
    Pattern data = named || cells.size() == 1 ? GENERATOR : SYMBOL;
    if (!cells.stream().skip(cells.size() == 1 ? 0 : 1).allMatch(data.asMatchPredicate())) {
      throw line.error(
          "expected a letter or bit in each cell of this Markdown table, or a name such as g1 and"
              + " a whole generator; remove the other columns");
    }
    return line.with(String.join(named ? ": " : ",", cells));
  }

  /** Without the marks for code, formulas and emphasis. */
  private static List<String> cells(TextLine line) {
    return line.with(line.text().strip().replaceAll("^\\||\\|$|[`$*{}]", "")).cells('|');
  }
}
