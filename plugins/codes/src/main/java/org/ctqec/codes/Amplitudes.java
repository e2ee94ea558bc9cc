package org.ctqec.codes;

import java.util.Map;
import org.ctqec.api.InputException;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;

/** Writes codewords from their few non-zero amplitudes. */
final class Amplitudes {
  /** The most amplitudes that all the codewords of a code may hold. */
  static final int MAX_TOTAL = 1 << 22;

  private Amplitudes() {}

  /** The equal superposition of these basis states. */
  static Ket superposition(int dimension, int... states) {
    double[] re = new double[dimension];
    for (int state : states) {
      re[state] = Math.sqrt(1.0 / states.length);
    }
    return new Ket(re, new double[dimension]);
  }

  /** The unit vector in the direction of these amplitudes, which may be of any finite size. */
  static Ket normalized(int dimension, Map<Integer, Complex> amplitudes) {
    double largest = 0;
    for (Complex amplitude : amplitudes.values()) {
      largest = Math.max(largest, Math.max(Math.abs(amplitude.re()), Math.abs(amplitude.im())));
    }
    if (largest == 0) {
      throw new InputException("a state needs an amplitude that is not zero");
    }
    double[] re = new double[dimension];
    double[] im = new double[dimension];
    for (Map.Entry<Integer, Complex> entry : amplitudes.entrySet()) {
      re[entry.getKey()] = entry.getValue().re() / largest;
      im[entry.getKey()] = entry.getValue().im() / largest;
    }
    Ket state = new Ket(re, im);
    return state.times(new Complex(1 / state.norm(), 0));
  }
}
