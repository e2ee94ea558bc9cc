package org.ctqec.codes.published;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.InputException;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.codes.published.input.InputLine;
import org.ctqec.codes.published.input.InputPosition;
import org.pf4j.Extension;

/** Any CSS code: each row of Hx is an X check, each row of Hz a Z check, and Hx·Hzᵀ = 0. */
@Extension
public final class Css implements CodeFamily {
  /** A matrix as the experiment gives it: a file, or else rows. */
  record Given(Optional<InputFile> file, List<List<String>> rows) {}

  static final Parameter<Given> HX = matrix("hx", "X");
  static final Parameter<Given> HZ = matrix("hz", "Z");

  private static Parameter<Given> matrix(String name, String letter) {
    return Parameter.of(
        name,
        new ValueType.ScalarOrList<>(
            ValueType.file().map(file -> new Given(Optional.of(file), List.of())),
            ValueType.text().list().list().map(rows -> new Given(Optional.empty(), rows))),
        "The " + letter + " checks: a file, or a list of rows of bits, which may be empty");
  }

  @Override
  public String name() {
    return "css";
  }

  @Override
  public String summary() {
    return "Any CSS code, from its two check matrices";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        HX,
        HZ,
        CodeFile.KEY,
        LogicalParameters.X,
        LogicalParameters.Z,
        LogicalParameters.X_FILE,
        LogicalParameters.Z_FILE,
        Alist.ORDER,
        CodeFile.Numbering.QUBITS,
        CodeFile.Numbering.FIRST_QUBIT);
  }

  @Override
  public StabilizerCode create(Arguments arguments) {
    CodeFile hx = read(HX, arguments);
    CodeFile hz = read(HZ, arguments);
    Function<Function<Alist, BitMatrix>, StabilizerCode> build =
        way -> code(matrices(hx, 'X', way), matrices(hz, 'Z', way));
    StabilizerCode code =
        (hx.checks() instanceof CodeFileContent.EitherWay ? hx : hz).checks()
                instanceof CodeFileContent.EitherWay either
            ? Interpretation.ofAlist(arguments, either.alist().wide().place(), build)
            : build.apply(Alist::wide);
    for (CodeFile file : List.of(hx, hz)) {
      // Beside a single matrix, k may be that of the classical code.
      boolean both =
          file.checks() instanceof CodeFileContent.Matrices held
              && held.matrices().size() + file.emptyLetters().length() > 1;
      file.requireStated(both ? "nk" : "n", code);
    }
    CodeFile.Numbering.requireQubits(arguments, code);
    if (arguments.get(HX).file().isPresent() || arguments.get(HZ).file().isPresent()) {
      Plausibility.ofChecks(code, arguments);
    }
    return LogicalParameters.apply(code, arguments, List.of(hx, hz));
  }

  private static StabilizerCode code(List<BitMatrix> hx, List<BitMatrix> hz) {
    if (hx.isEmpty() && hz.isEmpty()) {
      throw new InputException("hx and hz are both empty; for a bare qubit use unencoded");
    }
    return Generator.code(MatrixLayout.checks(hx, hz), "");
  }

  private static CodeFile read(Parameter<Given> parameter, Arguments arguments) {
    CodeFile.Numbering numbering = CodeFile.Numbering.of(arguments);
    return arguments
        .get(parameter)
        .file()
        .map(
            file ->
                new CodeFileReader(
                        file, arguments.find(CodeFile.KEY), numbering, true, arguments::warn)
                    .readChecks())
        .orElseGet(() -> new CodeFile(listed(parameter, arguments), numbering));
  }

  private static CodeFileContent listed(Parameter<Given> parameter, Arguments arguments) {
    Given given = arguments.get(parameter);
    List<String> rows = given.rows().stream().map(row -> String.join(" ", row)).toList();
    if (rows.isEmpty()) {
      return new CodeFileContent.Matrices(List.of());
    }
    if (rows.stream().allMatch(row -> row.length() == 1)) {
      // A flat list of bits is one row: no code has a single qubit and checks on it.
      rows = List.of(String.join(" ", rows));
    }
    List<HeadedLines> sections =
        List.of(new HeadedLines('I', false, InputLine.of(arguments, parameter, rows)));
    return new CodeFileContent.Matrices(
        PrintedMatrices.read(sections, new InputPosition.InList(arguments, parameter, 0)));
  }

  /** The checks of one letter, as a list of one matrix or none. A file may hold both letters'. */
  private static List<BitMatrix> matrices(
      CodeFile file, char letter, Function<Alist, BitMatrix> way) {
    if (file.emptyLetters().indexOf(letter) >= 0) {
      return List.of();
    }
    CodeFileContent content = file.checks();
    if (content instanceof CodeFileContent.Strings strings) {
      throw strings
          .lines()
          .get(0)
          .error("expected bits; a file of Pauli strings is the file of a code of type stabilizer");
    }
    if (content instanceof CodeFileContent.EitherWay either) {
      return List.of(way.apply(either.alist()));
    }
    List<BitMatrix> matrices = ((CodeFileContent.Matrices) content).matrices();
    return matrices.size() < 2
        ? matrices
        : List.of(MatrixLayout.pair(matrices).get(letter == 'X' ? 0 : 1));
  }
}
