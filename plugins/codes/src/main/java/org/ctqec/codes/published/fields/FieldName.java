package org.ctqec.codes.published.fields;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ctqec.codes.published.document.Value;

/**
 * What the name of a field says that it holds. Letter case and punctuation do not matter.
 *
 * @param rank among checks, the lower the surer; {@link #LOGICAL} for logical operators
 * @param letter X, Z, Y for what is left beside those two, or I where the name has no letter
 */
public record FieldName(int rank, char letter) {
  static final int LOGICAL = -1;

  /** The rank of {@code stabilizers}. */
  static final int STABILIZERS = 2;

  private static final String GROUP =
      "(?:stabili[sz]er|stab|(?:parity)?check|pcm)s?"
          + "(?:generators|gens|matrix|supports?|strings|list|indices|group)?";
  private static final String LOGICALS = "(?:logical|log)s?(?:operators?|ops?|supports?)?";

  /** By rank. The last ones may also name symmetries, coordinates or gauge operators. */
  private static final List<Pattern> CHECKS =
      List.of(
          Pattern.compile("h([xz])(?:mat|matrix|rows|supports?|indices|sparse|dense)?"),
          Pattern.compile(lettered(GROUP) + "|(y|mixed|other)" + GROUP),
          Pattern.compile(
              "(?:stabili[sz]er|stab)s?(?:generators|gens|matrix|strings|list|group)?"
                  + "|isotropicgenerators|paulistabilizers|[gsm]\\d++"),
          Pattern.compile(GROUP + "|h|symplecticmatrix"),
          Pattern.compile(lettered("(?:generators|gens|matrix|part|supports)") + "|s([xz])"),
          Pattern.compile("generators|gens|paulis|paulistrings"),
          Pattern.compile("g?([xz])"));

  private static final Pattern LOGICAL_NAME =
      Pattern.compile(
          "(?:" + lettered(LOGICALS) + "|l([xz])|([xz])(?:l|bar)|" + LOGICALS + ")\\d*+");

  private static final Pattern ROW =
      Pattern.compile(
          "(?:" + lettered("(?:[ghs]|check|stab(?:ili[sz]er)?|gen(?:erator)?)?") + ")\\d*+");

  private static String lettered(String noun) {
    return "([xz])(?:type)?" + noun + "|" + noun + "([xz])";
  }

  public static Optional<FieldName> of(String name) {
    String plain = plain(name);
    Matcher logical = LOGICAL_NAME.matcher(plain);
    if (logical.matches() && !plain.matches("logs?\\d*")) {
      return Optional.of(new FieldName(LOGICAL, letter(logical)));
    }
    for (int rank = 0; rank < CHECKS.size(); rank++) {
      Matcher checks = CHECKS.get(rank).matcher(plain);
      if (checks.matches()) {
        return Optional.of(new FieldName(rank, letter(checks)));
      }
    }
    return Optional.empty();
  }

  /**
   * X or Z for the name of a row such as {@code X0}, {@code SZ} or {@code x_check_1}, or else I.
   */
  public static char letterOfRow(String name) {
    Matcher row = ROW.matcher(plain(name));
    return row.matches() ? letter(row) : 'I';
  }

  /** The name in lower case, with only its letters and digits. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]++", "");
  }

  /** Whether a field of this name says what a code is called. */
  static boolean isTitle(String name) {
    return plain(name).matches("(?:code)?(?:name|id)|label|index");
  }

  /**
   * Whether a field of this name holds something other than checks, though it may look like them.
   */
  static boolean isNoCheck(String name) {
    return isTitle(name) || plain(name).matches(".*(?:logical|gauge|destab|error).*");
  }

  /** The first field whose {@link #plain} name matches the pattern. */
  public static Optional<Value> find(Value.Mapping mapping, String pattern) {
    return mapping.fields().entrySet().stream()
        .filter(field -> plain(field.getKey()).matches(pattern))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  public boolean isLogical() {
    return rank == LOGICAL;
  }

  private static char letter(Matcher name) {
    for (int group = 1; group <= name.groupCount(); group++) {
      String found = name.group(group);
      if (found != null) {
        return found.length() == 1 ? Character.toUpperCase(found.charAt(0)) : 'Y';
      }
    }
    return 'I';
  }
}
