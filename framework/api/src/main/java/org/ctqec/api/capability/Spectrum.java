package org.ctqec.api.capability;

import java.math.BigInteger;
import java.util.List;

/** Capability: the eigenvalues of the whole Lindbladian. */
public interface Spectrum {
  /** An eigenvalue and its algebraic multiplicity. */
  record Eigenvalue(double real, double imag, BigInteger multiplicity) {}

  /** The distinct eigenvalues, in any order. */
  List<Eigenvalue> eigenvalues();
}
