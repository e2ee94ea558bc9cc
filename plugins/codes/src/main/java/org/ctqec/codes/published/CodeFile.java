package org.ctqec.codes.published;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.codes.published.fields.StatedSize;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.InputPosition;
import org.ctqec.codes.published.input.SizeLimit;

/**
 * All that a file says about one code.
 *
 * @param numbering that of the experiment, completed from the file
 * @param emptyLetters the kinds of check, X or Z, that the file lists as empty
 * @param ignored the Pauli strings of fields that were not read, by their paths
 */
record CodeFile(
    CodeFileContent checks,
    List<Logicals> logicals,
    Numbering numbering,
    List<StatedSize> stated,
    String emptyLetters,
    Map<String, List<InputLine>> ignored) {
  static final Parameter<String> KEY =
      Parameter.of("key", ValueType.text(), "Which code to take from a file of many").optional();

  CodeFile(CodeFileContent checks, Numbering numbering) {
    this(checks, List.of(), numbering, List.of(), "", Map.of());
  }

  /**
   * What lists of qubits and sparse strings leave open.
   *
   * @param qubits how many there are, or 0 where not known
   * @param first the number of the first, or −1 where not known
   */
  record Numbering(int qubits, int first) {
    static final Parameter<Integer> QUBITS =
        Parameter.of(
                "qubits",
                ValueType.integer(1, SizeLimit.QUBITS.max()),
                "The number of qubits, where Pauli strings or lists of qubits leave it open")
            .optional();
    static final Parameter<Integer> FIRST_QUBIT =
        Parameter.of(
                "first-qubit",
                ValueType.integer(0, 1),
                "The number that this code's sparse strings or lists give the first qubit")
            .optional();

    static Numbering of(Arguments arguments) {
      return new Numbering(
          arguments.find(QUBITS).orElse(0), arguments.find(FIRST_QUBIT).orElse(-1));
    }

    /** For so many qubits, which count from 0 unless something says otherwise. */
    Numbering orFromZero(int count) {
      return new Numbering(count, Math.max(first, 0));
    }

    static void requireQubits(Arguments arguments, StabilizerCode code) {
      int qubits = arguments.find(QUBITS).orElse(code.sites());
      if (qubits != code.sites()) {
        throw arguments.error(QUBITS, "the file gives " + code.sites() + " qubits, not " + qubits);
      }
    }
  }

  /**
   * Logical operators, which are read only if they are used.
   *
   * @param letter X or Z, or I where the file does not say
   * @param rows reads them, given the number of qubits
   * @param dispensable whether a mistake in them is only a warning, as in a field of a document
   */
  record Logicals(
      char letter, IntFunction<CodeFileContent> rows, InputPosition place, boolean dispensable) {}

  /** Refuses a code that differs from what the file states under these symbols. */
  void requireStated(String symbols, StabilizerCode code) {
    for (StatedSize size : stated) {
      int found = size.symbol() == 'n' ? code.sites() : code.logicalQubits();
      if (symbols.indexOf(size.symbol()) >= 0 && size.value() != found) {
        throw size.place()
            .error(
                "the file states %s = %s, but its checks were read as a [[%s,%s]] code"
                        .formatted(size.symbol(), size.value(), code.sites(), code.logicalQubits())
                    + (checks instanceof CodeFileContent.Matrices
                        ? "; if the rows mean something else, set layout"
                        : ""));
      }
    }
  }
}
