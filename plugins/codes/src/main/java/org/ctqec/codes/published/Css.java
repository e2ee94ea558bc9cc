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
    return List.of(HX, HZ, Logicals.X, Logicals.Z, Alist.ORDER);
  }

  @Override
  public StabilizerCode create(Arguments arguments) {
    Content hx = content(HX, arguments);
    Content hz = content(HZ, arguments);
    Function<Function<Alist, BitMatrix>, StabilizerCode> build =
        way -> code(matrices(hx, 'X', way), matrices(hz, 'Z', way));
    StabilizerCode code =
        (hx instanceof Content.EitherWay ? hx : hz) instanceof Content.EitherWay either
            ? Reading.ofAlist(arguments, either.alist().wide().place(), build)
            : build.apply(Alist::wide);
    return Logicals.apply(code, arguments, 0);
  }

  private static StabilizerCode code(List<BitMatrix> hx, List<BitMatrix> hz) {
    if (hx.isEmpty() && hz.isEmpty()) {
      throw new InputException("hx and hz are both empty; for a bare qubit use unencoded");
    }
    return Generator.code(Layout.checks(hx, hz), "");
  }

  private static Content content(Parameter<Given> parameter, Arguments arguments) {
    Given given = arguments.get(parameter);
    if (given.file().isPresent()) {
      return Content.of(given.file().get());
    }
    List<String> rows = given.rows().stream().map(row -> String.join(" ", row)).toList();
    if (rows.isEmpty()) {
      return new Content.Matrices(List.of());
    }
    if (rows.stream().allMatch(row -> row.length() == 1)) {
      // A flat list of bits is one row: no code has a single qubit and checks on it.
      rows = List.of(String.join(" ", rows));
    }
    List<Section> sections = List.of(new Section('I', Line.of(arguments, parameter, rows)));
    return new Content.Matrices(
        PrintedMatrices.read(sections, new Place.InList(arguments, parameter, 0)));
  }

  /** The checks of one letter, as a list of one matrix or none. A file may hold both letters'. */
  private static List<BitMatrix> matrices(
      Content content, char letter, Function<Alist, BitMatrix> way) {
    if (content instanceof Content.Strings strings) {
      throw strings
          .lines()
          .get(0)
          .error("expected bits; a file of Pauli strings is the file of a code of type stabilizer");
    }
    if (content instanceof Content.EitherWay either) {
      return List.of(way.apply(either.alist()));
    }
    List<BitMatrix> matrices = ((Content.Matrices) content).matrices();
    return matrices.size() < 2
        ? matrices
        : List.of(Layout.pair(matrices).get(letter == 'X' ? 0 : 1));
  }
}
