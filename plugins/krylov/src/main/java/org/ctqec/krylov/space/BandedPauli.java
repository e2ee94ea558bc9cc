package org.ctqec.krylov.space;

import org.ctqec.api.model.PauliString;

/**
 * The Pauli string i^phase Z^z X^x, with masks in the bits of a basis state. If it is Hermitian,
 * its real form has the one band M(i, i ⊕ x) = sign · (−1)^(z·i).
 */
record BandedPauli(int x, int z, int phase) {
  static BandedPauli of(PauliString pauli, Shifts shifts) {
    int x = shifts.mask(pauli.x());
    int z = shifts.mask(pauli.z());
    return new BandedPauli(x, z, (pauli.phase() - Integer.bitCount(x & z)) & 3);
  }

  BandedPauli times(BandedPauli other) {
    int swaps = Integer.bitCount(x & other.z);
    return new BandedPauli(x ^ other.x, z ^ other.z, (phase + other.phase + 2 * swaps) & 3);
  }

  int sign() {
    return phase < 2 ? 1 : -1;
  }
}
