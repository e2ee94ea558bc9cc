package org.ctqec.codes.published;

import java.util.List;
import java.util.Optional;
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

/** Any stabilizer code, from generators that the experiment lists or a file holds. */
@Extension
public final class Stabilizer implements CodeFamily {
  static final Parameter<List<String>> GENERATORS =
      Parameter.of(
              "generators",
              ValueType.text().list(),
              "Pauli strings, dense (-XZZXI) or sparse (X0Z1Z2X3); they may be redundant")
          .optional();
  static final Parameter<InputFile> FILE =
      Parameter.of(
              "file", ValueType.file(), "A file of Pauli strings, an [X|Z] matrix, or Hx and Hz")
          .optional();
  static final Parameter<MatrixLayout> LAYOUT =
      Parameter.of(
              "layout",
              ValueType.choice(MatrixLayout.class),
              "What the file's bits mean; when absent, xz for one matrix and css for two")
          .optional();

  @Override
  public String name() {
    return "stabilizer";
  }

  @Override
  public List<String> aliases() {
    return List.of("stabiliser");
  }

  @Override
  public String summary() {
    return "Any stabilizer code, from its generators or a file";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        GENERATORS,
        FILE,
        CodeFile.KEY,
        LogicalParameters.X,
        LogicalParameters.Z,
        LogicalParameters.X_FILE,
        LogicalParameters.Z_FILE,
        LAYOUT,
        Alist.ORDER,
        CodeFile.Numbering.QUBITS,
        CodeFile.Numbering.FIRST_QUBIT);
  }

  @Override
  public StabilizerCode create(Arguments arguments) {
    Optional<InputFile> file = arguments.find(FILE);
    if (file.isPresent() == arguments.find(GENERATORS).isPresent()) {
      throw new InputException("stabilizer needs either generators or file, and not both");
    }
    if (file.isEmpty() && arguments.find(CodeFile.KEY).isPresent()) {
      throw arguments.error(CodeFile.KEY, "there is no file to pick a code from");
    }
    CodeFile.Numbering numbering = CodeFile.Numbering.of(arguments);
    boolean lettered = arguments.find(LAYOUT).equals(Optional.of(MatrixLayout.CSS));
    CodeFile read =
        file.isEmpty()
            ? new CodeFile(listed(arguments), numbering)
            : new CodeFileReader(
                    file.get(), arguments.find(CodeFile.KEY), numbering, lettered, arguments::warn)
                .readChecks();
    StabilizerCode code = code(read, arguments);
    read.requireStated("nk", code);
    CodeFile.Numbering.requireQubits(arguments, code);
    if (file.isPresent()) {
      Plausibility.ofChecks(code, arguments);
      Plausibility.ofIgnored(read, code, arguments);
      if (arguments.find(CodeFile.KEY).isEmpty()) {
        Plausibility.ofTitle(file.get(), code, arguments);
      }
    }
    return LogicalParameters.apply(code, arguments, List.of(read));
  }

  private static CodeFileContent listed(Arguments arguments) {
    List<InputLine> lines = InputLine.of(arguments, GENERATORS);
    InputPosition first = new InputPosition.InList(arguments, GENERATORS, 0);
    return lines.isEmpty()
        ? new CodeFileContent.Strings(lines, first)
        : CodeFileContent.of(List.of(new HeadedLines('I', false, lines)), first);
  }

  private static StabilizerCode code(CodeFile file, Arguments arguments) {
    CodeFileContent content = file.checks();
    if (content instanceof CodeFileContent.Strings strings) {
      PauliList reader = new PauliList(file.numbering().qubits(), file.numbering().first());
      return Generator.code(reader.read(strings.lines(), strings.place()), "");
    }
    if (content instanceof CodeFileContent.EitherWay either) {
      Alist alist = either.alist();
      return Interpretation.ofAlist(
          arguments, alist.wide().place(), way -> laidOut(List.of(way.apply(alist)), arguments));
    }
    List<BitMatrix> matrices = ((CodeFileContent.Matrices) content).matrices();
    StabilizerCode code = laidOut(matrices, arguments);
    if (matrices.size() == 1
        && matrices.get(0).gap() > 0
        && matrices.get(0).columns() == code.sites()) {
      warnOfStrayGap(matrices.get(0), code, arguments);
    }
    return code;
  }

  /** Warns where the rows would also be a code, and another, without the blank line among them. */
  private static void warnOfStrayGap(BitMatrix matrix, StabilizerCode code, Arguments arguments) {
    List<BitMatrix> whole = List.of(new BitMatrix(matrix.columns(), matrix.rows()));
    new Interpretation("layout: css", () -> MatrixLayout.CSS.code(whole, ""))
        .ifValid()
        .filter(other -> other.logicalQubits() != code.logicalQubits())
        .ifPresent(
            other ->
                arguments.warn(
                    "the blank line before "
                        + matrix.splitAtGap().get(1).place()
                        + " was taken to part Hx from Hz; if all rows serve as both, remove it"));
  }

  private static StabilizerCode laidOut(List<BitMatrix> matrices, Arguments arguments) {
    return arguments
        .find(LAYOUT)
        .map(layout -> layout.code(matrices, ""))
        .orElseGet(() -> MatrixLayout.customary(matrices));
  }
}
