package org.ctqec.recoveries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.StabilizerCode;

/** Codes and noise for the tests, and the entries of a channel. */
final class Fixtures {
  static final StabilizerCode THREE_QUBIT = StabilizerCode.of("ZZI", "IZZ");

  private Fixtures() {}

  /** |0⟩ + |4⟩ and |2⟩. */
  static Code binomial(int levels) {
    Ket zero = basis(levels, 0).plus(Complex.ONE, basis(levels, 4));
    return Code.of(
        List.of(levels), List.of(zero.times(new Complex(Math.sqrt(0.5), 0)), basis(levels, 2)));
  }

  static Ket basis(int dimension, int state) {
    double[] re = new double[dimension];
    re[state] = 1;
    return new Ket(re, new double[dimension]);
  }

  /** These jumps, each at rate 1. */
  static Lindbladian jumps(String... operators) {
    return Lindbladian.of(
        Stream.of(operators).map(text -> new Jump(Operator.parse(text), 1)).toList());
  }

  static List<List<Ket>> branches(Recovery recovery) {
    return ((CodeSpaceChannel) recovery.action()).branches();
  }

  /** Σ ⟨i|W|a⟩⟨b|W†|j⟩, which fixes the channel whatever its Kraus operators. */
  static Complex entry(List<List<Ket>> branches, int a, int b, int i, int j) {
    Complex sum = Complex.ZERO;
    for (List<Ket> w : branches) {
      Complex left = new Complex(w.get(a).re(i), w.get(a).im(i));
      sum = sum.plus(left.times(new Complex(w.get(b).re(j), -w.get(b).im(j))));
    }
    return sum;
  }

  /** The branches E·V of a code that corrects these errors exactly. */
  static List<List<Ket>> undoing(Code code, String... errors) {
    return Stream.of(errors)
        .map(Operator::parse)
        .map(e -> code.codewords().stream().map(word -> e.apply(code.dimensions(), word)).toList())
        .toList();
  }

  static void assertSameChannel(
      List<List<Ket>> expected, List<List<Ket>> actual, double tolerance) {
    int dimension = expected.get(0).get(0).dimension();
    for (int ab = 0; ab < 4; ab++) {
      for (int i = 0; i < dimension; i++) {
        for (int j = 0; j < dimension; j++) {
          Complex difference =
              entry(expected, ab / 2, ab % 2, i, j)
                  .plus(entry(actual, ab / 2, ab % 2, i, j).times(-1));
          assertEquals(0, difference.abs(), tolerance, "entry " + i + ", " + j);
        }
      }
    }
  }

  static void assertRefused(String cause, Runnable step) {
    InputException error = assertThrows(InputException.class, step::run);
    String message = error.location().map(Location::toString).orElse("") + " " + error.getMessage();
    assertTrue(message.contains(cause), message);
  }
}
