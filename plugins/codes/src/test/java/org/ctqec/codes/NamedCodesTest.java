package org.ctqec.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.ctqec.api.InputException;
import org.ctqec.api.model.Distance;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedCodesTest {
  private static final Arguments NONE = Arguments.defaults();

  @Test
  void fixedCodesHaveTheirKnownParameters() {
    assertCode(1, 1, new Unencoded().create(NONE));
    assertCode(3, 1, new ThreeQubit().create(NONE));
    assertCode(5, 3, new FiveQubit().create(NONE));
    assertCode(7, 3, new Steane().create(NONE));
    assertCode(9, 3, new Shor().create(NONE));
    assertCode(23, 7, new Golay().create(NONE));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 7, 9})
  void latticeCodesHaveTheDistanceAskedFor(int d) {
    assertCode(d * d, d, new Surface().create(NONE.with(Surface.DISTANCE, d)));
    assertCode((3 * d * d + 1) / 4, d, new Color().create(NONE.with(Color.DISTANCE, d)));
  }

  @Test
  void theSurfaceCodeHasXFacesOnTopAndBottom() {
    assertEquals(
        "[IXXIIIIII, ZIIZIIIII, XXIXXIIII, IZZIZZIII, IIIZZIZZI, IIIIXXIXX, IIIIIZIIZ, IIIIIIXXI]",
        new Surface().create(NONE.with(Surface.DISTANCE, 3)).generators().toString());
  }

  @Test
  void anEvenDistanceIsRefused() {
    InputException error =
        assertThrows(InputException.class, () -> Color.DISTANCE.type().parse("4"));
    assertEquals("must be odd, found 4", error.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"z, '[ZZII, IZZI, IIZZ] [XXXX] [ZIII]'", "x, '[XXII, IXXI, IIXX] [ZZZZ] [XIII]'"})
  void theBasisOfARepetitionCodeSwapsItsLetters(String basis, String expected) {
    StabilizerCode code =
        new Repetition().create(NONE.with(Repetition.SIZE, 4).with(Repetition.BASIS, basis));
    assertEquals(expected, code.generators() + " " + code.logicalX() + " " + code.logicalZ());
  }

  @Test
  void shorsLogicalZeroIsThreeCatStates() {
    Ket zero = new Shor().create(NONE).codewords().get(0);
    for (int state : new int[] {0, 0b000_000_111, 0b111_111_000, 0b111_111_111}) {
      assertEquals(Math.sqrt(0.125), zero.re(state), 1e-15);
    }
  }

  private static void assertCode(int qubits, int distance, StabilizerCode code) {
    assertEquals(qubits, code.sites());
    assertEquals(1, code.logicalQubits());
    assertEquals(code.checks(), code.generators());
    assertEquals(new Distance(distance, distance), Distance.of(code));
  }
}
