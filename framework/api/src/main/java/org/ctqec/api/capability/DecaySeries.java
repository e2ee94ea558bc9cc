package org.ctqec.api.capability;

import java.math.BigInteger;
import java.util.List;

/** Capability, under Pauli noise: the decay rate of each logical Pauli as Σ a_j / γ^j. */
public interface DecaySeries {
  /** A rational number in lowest terms, with a positive denominator. */
  record Fraction(BigInteger numerator, BigInteger denominator) {}

  /** Returns a_0 … a_terms, exactly. */
  List<Fraction> decaySeries(int pauli, int terms);
}
