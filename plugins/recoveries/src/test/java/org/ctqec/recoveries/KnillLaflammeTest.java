package org.ctqec.recoveries;

import static org.ctqec.recoveries.Fixtures.THREE_QUBIT;
import static org.ctqec.recoveries.Fixtures.assertRefused;
import static org.ctqec.recoveries.Fixtures.assertSameChannel;
import static org.ctqec.recoveries.Fixtures.basis;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.ctqec.api.Location;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;

class KnillLaflammeTest {
  @Test
  void undoesCorrectableErrorsOfAnySizeAndInAnyCombination() {
    assertSameChannel(
        Fixtures.undoing(THREE_QUBIT, "III", "X0", "X1", "X2"),
        branches(THREE_QUBIT, "1e-200*X0", "2j*X1 + X0 + 3", "X1 + 1e-9*X2"),
        1e-15);
  }

  @Test
  void anErrorThatAddsNothingAddsNoBranch() {
    assertEquals(
        2, branches(THREE_QUBIT, "X0", "Y0", "Z1", "0.1*X1 + 0.2*X1 - 0.3*X1", "0*X2").size());
  }

  @Test
  void takesThePolarIsometry() {
    // Outside the code space E·V is X0·V·(2 + X̄), whose positive factor must drop out.
    assertSameChannel(
        Fixtures.undoing(THREE_QUBIT, "III", "X0"), branches(THREE_QUBIT, "2*X0 + X1*X2"), 1e-15);
  }

  @Test
  void keepsAPartialIsometryWhereAnErrorKillsACodeword() {
    Code code = Fixtures.binomial(5);
    assertSameChannel(
        List.of(code.codewords(), List.of(basis(5, 1), basis(5, 0).times(Complex.ZERO))),
        branches(code, "a0*a0*a0"),
        1e-15);
  }

  @Test
  void pointsAtAnErrorThatDoesNotFit() {
    Arguments arguments =
        Arguments.defaults()
            .with(
                KnillLaflamme.ERRORS,
                List.of(Operator.parse("X0"), Operator.parse("X3")),
                null,
                List.of(new Location("e.yaml", 5), new Location("e.yaml", 6)));
    assertRefused(
        "e.yaml:6 errors.1: X3 is out of range",
        () -> new KnillLaflamme().create(arguments, THREE_QUBIT, Lindbladian.ZERO, 1));
  }

  @Test
  void refusesAHugeSpace() {
    assertRefused("limited to", () -> branches(StabilizerCode.of("Z".repeat(30)), "X0"));
  }

  private static List<List<Ket>> branches(Code code, String... errors) {
    Arguments arguments =
        Arguments.defaults()
            .with(KnillLaflamme.ERRORS, Stream.of(errors).map(Operator::parse).toList());
    return Fixtures.branches(new KnillLaflamme().create(arguments, code, Lindbladian.ZERO, 1));
  }
}
