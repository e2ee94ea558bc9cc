package org.ctqec.codes.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ctqec.api.InputException;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.codes.published.input.InputLine;

/** The logical operators of {@code stabilizer} and {@code css}, from the experiment or a file. */
final class LogicalParameters {
  static final Parameter<List<String>> X = list("logical-x", "X̄");
  static final Parameter<List<String>> Z = list("logical-z", "Z̄");
  static final Parameter<InputFile> X_FILE = file("lx", "X̄", X);
  static final Parameter<InputFile> Z_FILE = file("lz", "Z̄", Z);

  private final StabilizerCode code;
  private final Arguments arguments;

  private LogicalParameters(StabilizerCode code, Arguments arguments) {
    this.code = code;
    this.arguments = arguments;
  }

  private static Parameter<List<String>> list(String name, String symbol) {
    return Parameter.of(
            name, ValueType.text().list(), symbol + " of each logical qubit; derived when absent")
        .optional();
  }

  private static Parameter<InputFile> file(String name, String symbol, Parameter<?> list) {
    return Parameter.of(
            name,
            ValueType.file(),
            "A file with " + symbol + " of each logical qubit, in place of " + list)
        .optional();
  }

  /**
   * The code with the logical operators that the experiment gives or, if it gives none, with those
   * that stand beside the checks in these files.
   */
  static StabilizerCode apply(StabilizerCode code, Arguments arguments, List<CodeFile> files) {
    LogicalParameters logicals = new LogicalParameters(code, arguments);
    List<PauliString> x = logicals.given('X', X, X_FILE);
    List<PauliString> z = logicals.given('Z', Z, Z_FILE);
    if (x.isEmpty() && z.isEmpty()) {
      return logicals.beside(files);
    }
    boolean zFile = arguments.find(Z_FILE).isPresent();
    StabilizerCode withX =
        arguments.blame(
            arguments.find(X_FILE).isPresent() ? X_FILE : X, () -> logicals.with(x, List.of()));
    return z.isEmpty()
        ? withX
        : arguments.blame(
            zFile ? Z_FILE : Z, () -> logicals.with(x, zFile ? logicals.paired(x, z) : z));
  }

  private StabilizerCode with(List<PauliString> x, List<PauliString> z) {
    return StabilizerCode.of(code.sites(), code.checks(), x, z);
  }

  private List<PauliString> given(
      char letter, Parameter<List<String>> list, Parameter<InputFile> file) {
    CodeFile.Numbering numbering = CodeFile.Numbering.of(arguments).orFromZero(code.sites());
    List<InputLine> lines = InputLine.of(arguments, list);
    Optional<InputFile> given = arguments.find(file);
    if (given.isEmpty()) {
      if (lines.size() == 1 && lines.get(0).text().matches("(?i).*\\.(?![IXYZ_]*+$)\\p{L}\\w++")) {
        throw arguments.error(list, "expected Pauli strings; give a file of them as " + file);
      }
      return lines.isEmpty()
          ? List.of()
          : paulis(new CodeFileContent.Strings(lines, lines.get(0).place()), letter, numbering);
    }
    if (!lines.isEmpty()) {
      throw arguments.error(file, "give either " + file + " or " + list + ", and not both");
    }
    CodeFile read =
        new CodeFileReader(given.get(), Optional.empty(), numbering, true, arguments::warn).read();
    List<PauliString> named =
        read.logicals().isEmpty() ? paulis(read.checks(), letter, numbering) : named(read, letter);
    if (named.isEmpty()) {
      throw arguments.error(file, "the file holds no logical " + letter + " operators");
    }
    return named;
  }

  private StabilizerCode beside(List<CodeFile> files) {
    CodeFile forX = files.get(0);
    CodeFile forZ = files.get(files.size() - 1);
    List<CodeFile.Logicals> all = files.stream().flatMap(file -> file.logicals().stream()).toList();
    if (all.isEmpty()) {
      return code;
    }
    try {
      List<PauliString> x = named(forX, 'X');
      return with(x, paired(x, named(forZ, 'Z')));
    } catch (InputException e) {
      if (!all.get(0).dispensable()) {
        throw e.location().isPresent()
            ? e
            : all.get(0).place().error(String.valueOf(e.getMessage()));
      }
      arguments.warn(
          "the logical operators at %s are not used, and others are derived: %s"
              .formatted(all.get(0).place(), e.getMessage()));
      return code;
    }
  }

  /** Where a file does not say which operators are X̄, they are those with only X. */
  private List<PauliString> named(CodeFile file, char letter) {
    CodeFile.Numbering numbering = file.numbering().orFromZero(code.sites());
    boolean lettered = file.logicals().stream().anyMatch(part -> part.letter() != 'I');
    List<PauliString> named = new ArrayList<>();
    for (CodeFile.Logicals part : file.logicals()) {
      if (part.letter() == letter) {
        named.addAll(paulis(part.rows().apply(code.sites()), letter, numbering));
      } else if (!lettered) {
        for (PauliString pauli : paulis(part.rows().apply(code.sites()), 'I', numbering)) {
          if (!pauli.x().isEmpty() && !pauli.z().isEmpty()) {
            throw part.place().error("nothing says which logical operators are X and which Z");
          }
          if (pauli.z().isEmpty() == (letter == 'X')) {
            named.add(pauli);
          }
        }
      }
    }
    return named;
  }

  /** A matrix with a column for each qubit has this letter, and one with two is [X|Z]. */
  private List<PauliString> paulis(
      CodeFileContent content, char letter, CodeFile.Numbering numbering) {
    List<Generator> operators = new ArrayList<>();
    if (content instanceof CodeFileContent.Strings strings) {
      operators.addAll(
          new PauliList(numbering.qubits(), numbering.first())
              .read(strings.lines(), strings.place()));
    } else {
      List<BitMatrix> matrices =
          content instanceof CodeFileContent.Matrices printed
              ? printed.matrices()
              : List.of(((CodeFileContent.EitherWay) content).alist().wide());
      for (BitMatrix matrix : matrices) {
        if (matrix.columns() == code.sites() && letter != 'I') {
          operators.addAll(matrix.checks(letter));
        } else if (matrix.columns() / 2 == code.sites()) {
          operators.addAll(layout(matrix).generators(List.of(matrix)));
        } else {
          throw matrix
              .place()
              .error(
                  "expected logical operators on %s qubits, as X or Z rows or as [X|Z]; found %s columns"
                      .formatted(code.sites(), matrix.columns()));
        }
      }
    }
    return operators.stream().map(Generator::pauli).toList();
  }

  private MatrixLayout layout(BitMatrix matrix) {
    return arguments
        .find(Stabilizer.LAYOUT)
        .filter(layout -> layout == MatrixLayout.ZX || layout == MatrixLayout.INTERLEAVED)
        .orElse(matrix.columns() % 2 == 1 ? MatrixLayout.SIGNED : MatrixLayout.XZ);
  }

  /**
   * Products of the Z̄ such that each anticommutes with its own X̄ alone. Programs often publish
   * any two bases. Lists that cannot be paired are returned as they are, to be refused.
   */
  private List<PauliString> paired(List<PauliString> x, List<PauliString> given) {
    if (x.size() != given.size()) {
      return given;
    }
    List<PauliString> z = new ArrayList<>(given);
    for (int i = 0; i < x.size(); i++) {
      int pivot = i;
      while (pivot < z.size() && z.get(pivot).commutesWith(x.get(i))) {
        pivot++;
      }
      if (pivot == z.size()) {
        return given;
      }
      Collections.swap(z, i, pivot);
      for (int j = 0; j < z.size(); j++) {
        if (j != i && !z.get(j).commutesWith(x.get(i))) {
          z.set(j, z.get(j).times(z.get(i)));
        }
      }
    }
    if (!z.equals(given)) {
      arguments.warn(
          "the logical Z operators of the file do not pair with the X operators in order, so"
              + " products of them that do are used");
    }
    return z;
  }
}
