package org.ctqec.codes.published;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ctqec.api.internal.arrays.TextLine;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.codes.published.input.InputPosition;

/** Warns where a file gives a valid code that its author is unlikely to have meant. */
final class Plausibility {
  /** The like of {@code [[5,1,3]]}, where it is not the value of a field. */
  private static final Pattern TITLE =
      Pattern.compile("(?m)^[^:=\\[\\n]*+\\[\\[ ?(\\d{1,4}), ?(\\d{1,4}), ?\\d++ ?]]");

  private Plausibility() {}

  /** Rows that have lost their positions repeat, and qubits numbered with gaps leave some out. */
  static void ofChecks(StabilizerCode code, Arguments arguments) {
    List<PauliString> checks =
        code.checks().stream()
            .filter(check -> !check.x().isEmpty() || !check.z().isEmpty())
            .toList();
    long distinct = checks.stream().distinct().count();
    if (distinct > 0 && 2 * distinct <= checks.size()) {
      arguments.warn(
          "the %s rows that were read give only %s different; see with inspect whether this is the code that you mean"
              .formatted(checks.size(), distinct));
    }
    BitSet checked = new BitSet();
    for (PauliString check : checks) {
      checked.or(check.x());
      checked.or(check.z());
    }
    if (checked.cardinality() < code.sites()
        && arguments.find(CodeFile.Numbering.QUBITS).isEmpty()) {
      arguments.warn(
          "no check acts on %s of the %s qubits, the first being qubit %s; if that is meant, set qubits: %2$s"
              .formatted(
                  code.sites() - checked.cardinality(), code.sites(), checked.nextClearBit(0)));
    }
  }

  /**
   * Pauli strings under an unknown name may be further checks, unless a stated k rules that out.
   */
  static void ofIgnored(CodeFile file, StabilizerCode code, Arguments arguments) {
    if (file.stated().stream().anyMatch(size -> size.symbol() == 'k')) {
      return;
    }
    PauliList reader = new PauliList(code.sites(), Math.max(file.numbering().first(), 0));
    file.ignored()
        .forEach(
            (path, lines) -> {
              InputPosition place = lines.get(0).place();
              Supplier<StabilizerCode> withThem =
                  () ->
                      Generator.code(
                          Stream.concat(
                                  code.checks().stream().map(check -> new Generator(check, place)),
                                  reader.read(lines, place).stream())
                              .toList(),
                          "");
              new Interpretation(path, withThem)
                  .ifValid()
                  .filter(other -> other.logicalQubits() < code.logicalQubits())
                  .ifPresent(
                      other ->
                          arguments.warn(
                              "%s: the Pauli strings under %s were ignored; if they are checks, list them with the others, and if not, state k: %s in the file"
                                  .formatted(place, TextLine.quote(path), code.logicalQubits())));
            });
  }

  /** A title may speak of another code, so it counts only if it has the same length. */
  static void ofTitle(InputFile file, StabilizerCode code, Arguments arguments) {
    Matcher title = TITLE.matcher(file.text());
    if (title.find()
        && Integer.parseInt(title.group(1)) == code.sites()
        && Integer.parseInt(title.group(2)) != code.logicalQubits()) {
      arguments.warn(
          "%s speaks of a [[%s,%s]] code, but its checks were read as a [[%2$s,%4$s]] code"
              .formatted(file.name(), code.sites(), title.group(2), code.logicalQubits()));
    }
  }
}
