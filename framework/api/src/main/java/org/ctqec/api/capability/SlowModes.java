package org.ctqec.api.capability;

import java.util.List;
import java.util.Map;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.PauliString;

/** Capability: the eigenoperators of the Lindbladian that carry the encoded information. */
public interface SlowModes {
  /**
   * An eigenoperator.
   *
   * @param tilt its Hilbert–Schmidt angle, in radians, to the span of the σ_a
   * @param expansion its non-zero coefficients of Pauli strings of sign +, whose squared sizes add
   *     up to 1; empty unless the system is a few qubits
   */
  record Mode(double real, double imag, double tilt, Map<PauliString, Complex> expansion) {}

  /** The d² slowest modes that encoded states excite, stable ones included, slowest first. */
  List<Mode> slowModes();
}
