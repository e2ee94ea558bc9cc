package org.ctqec.codes.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ctqec.codes.published.fields.FieldName;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.SizeLimit;
import org.ctqec.codes.published.markup.Prose;

/**
 * The data under one heading of a text file, without the comments, titles, labels and calls such as
 * {@code np.array} that surround it. Blank lines are kept, since they can part two matrices.
 *
 * @param letter X or Z under a heading such as {@code Hx =}, and otherwise I
 * @param logical whether the heading announces logical operators
 */
record HeadedLines(char letter, boolean logical, List<InputLine> lines) {

  private static final Pattern ERROR_CELL =
      Pattern.compile("(?:^|[,;] ?)\"?(#(?:N/A|NAME\\?|[\\p{Lu}/0]{2,12}!))");
  private static final Pattern CALL =
      Pattern.compile(
          "(?i)\\b(?:np\\.|numpy\\.|stim\\.)?(?:array|matrix|pauli(?:string|list)?)(?=\\()"
              + "|\\bdtype ?= ?[\\w.\"<>|]++|\\bshape ?= ?\\([\\d, ]++\\)");
  private static final Pattern ROW_NAME =
      Pattern.compile("(?i)^(?:\\d{1,4}[.):]|[gsm]_?\\d{1,4}) ++(?=[-+]? ?[IXYZ_])");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)[hgs]?_?([xz])(?:[-_ ]type)?"
              + "(?:[-_ ](?:checks|stabili[sz]ers|generators|matrix|part))? ?[:=]?");
  private static final Pattern GENERATORS =
      Pattern.compile("(?i)(?:stabili[sz]er|generator|check)s?(?: generators| matrix)? ?[:=]?");

  private static final Pattern PAULI_WORDS =
      Pattern.compile(
          "(?i)(?:(?![XZ] (?:type|check|stab|gen|log|matrix|part))[IXYZ][IXYZ_\\d]*+ ++)++");

  private static final Pattern PAULI = Pattern.compile("(?i)[XYZ]|\\bI\\d");
  private static final Pattern BIT = Pattern.compile("(?i)\\d|true|false");

  static List<HeadedLines> of(List<InputLine> lines) {
    List<HeadedLines> sections = new ArrayList<>();
    sections.add(new HeadedLines('I', false, new ArrayList<>()));
    int lastRow = Prose.lastRow(lines);
    boolean beforeData = true;
    for (int i = Prose.tablePreamble(lines); i < lines.size(); i++) {
      InputLine line = lines.get(i);
      requireNoErrorCell(line);
      String[] parts = Prose.COMMENT.split(line.text(), 2);
      String text = parts[0].strip();
      String heading = text.isEmpty() && parts.length > 1 ? parts[1].strip() : text;
      // A comment above the generators may speak of logical operators without heading any.
      if ((!text.isEmpty() || !beforeData || headingLetter(heading) != 'I')
          && heading.matches("[\\w -]{1,40}+[:=]?")
          && opens(heading, sections, line)) {
        continue;
      }
      if (line.text().isEmpty()) {
        last(sections).add(line);
      } else if (!Prose.ORNAMENT.matcher(text).matches()) {
        InputLine bare = line.with(ROW_NAME.matcher(withoutCalls(text)).replaceAll(""));
        if (!beforeData
            && i > lastRow
            && Prose.isClosingText(bare.text(), lines.get(i - 1).text())) {
          break;
        }
        if (!beforeData || !Prose.isTitle(bare.text())) {
          splitAtLabels(bare, sections);
          beforeData = beforeData && !hasSymbol(Prose.LABEL.matcher(bare.text()).replaceAll(""));
        }
      }
    }
    return sections;
  }

  static String withoutCalls(String text) {
    return CALL.matcher(text).replaceAll("");
  }

  /** The lines of these sections that are not blank. */
  static List<InputLine> filled(List<HeadedLines> sections) {
    return sections.stream()
        .flatMap(section -> section.lines.stream())
        .filter(line -> !line.text().isEmpty())
        .toList();
  }

  /**
   * Refuses a spreadsheet error such as #REF!, which would otherwise be read as a comment and drop
   * its row.
   */
  private static void requireNoErrorCell(InputLine line) {
    Matcher cell = ERROR_CELL.matcher(line.text());
    if (line.text().indexOf('#') >= 0 && cell.find()) {
      throw line.error("a cell holds the spreadsheet error " + cell.group(1));
    }
  }

  /** Whether the data are Pauli strings rather than bits. */
  static boolean holdPaulis(List<HeadedLines> sections) {
    for (HeadedLines section : sections) {
      for (InputLine line : section.lines) {
        if (hasSymbol(line.text())) {
          return PAULI.matcher(line.text()).find() || !BIT.matcher(line.text()).find();
        }
      }
    }
    return false;
  }

  private static boolean hasSymbol(String text) {
    return text.chars().anyMatch(Character::isLetterOrDigit);
  }

  private static void splitAtLabels(InputLine line, List<HeadedLines> sections) {
    Matcher label = Prose.LABEL.matcher(line.text());
    int start = 0;
    for (int count = 1; label.find(); count++) {
      SizeLimit.ROWS.check(count, line.place());
      // In "g1 = XZZXI g2 = IXZZX", the second label seems to start with the first generator.
      Matcher before = PAULI_WORDS.matcher(label.group(1).strip());
      int data = count > 1 && before.lookingAt() ? before.end() : 0;
      add(
          line.with(line.text().substring(start, data > 0 ? label.start(1) + data : label.start())),
          sections);
      start = label.end();
      String name = label.group(1).substring(data).strip();
      if (!opens(name, sections, line) && name.toLowerCase(Locale.ROOT).contains("logical")) {
        throw line.error(
            "expected logical operators under a label such as 'Logical X' or 'Logical Z'");
      }
    }
    add(line.with(line.text().substring(start)), sections);
  }

  private static char headingLetter(String text) {
    Matcher heading = HEADING.matcher(text);
    return heading.matches() ? Character.toUpperCase(heading.group(1).charAt(0)) : 'I';
  }

  /** Starts a section if the text is a heading or label that calls for one. */
  private static boolean opens(String text, List<HeadedLines> sections, InputLine line) {
    Optional<FieldName> logical = FieldName.of(text).filter(FieldName::isLogical);
    char letter = logical.map(FieldName::letter).orElse(headingLetter(text));
    boolean afterLogicals = sections.get(sections.size() - 1).logical;
    if (logical.isEmpty()
        && letter == 'I'
        && !(afterLogicals && GENERATORS.matcher(text).matches())) {
      return false;
    }
    SizeLimit.ROWS.check(sections.size(), line.place());
    // Under a heading for logical operators, X and Z name those.
    boolean isLogical = logical.isPresent() || (afterLogicals && text.matches("(?i)[xz] ?[:=]?"));
    sections.add(new HeadedLines(letter, isLogical, new ArrayList<>()));
    return true;
  }

  private static void add(InputLine part, List<HeadedLines> sections) {
    if (!part.text().isEmpty()) {
      SizeLimit.LINES.check(last(sections).size(), part.place());
      last(sections).add(part);
    }
  }

  private static List<InputLine> last(List<HeadedLines> sections) {
    return sections.get(sections.size() - 1).lines;
  }
}
