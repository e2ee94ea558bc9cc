package org.ctqec.krylov.space;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;

/**
 * The group that adds levels site by site, each modulo its dimension. An element is written as the
 * index of a basis state, site 0 most significant; on qubits the sum is an XOR.
 */
final class Shifts {
  private final List<Integer> dimensions;
  private final int[] strides;
  private final int size;
  private final boolean binary;

  Shifts(List<Integer> dimensions) {
    this.dimensions = dimensions;
    strides = new int[dimensions.size()];
    int product = 1;
    for (int site = strides.length - 1; site >= 0; site--) {
      strides[site] = product;
      product *= dimensions.get(site);
    }
    size = product;
    binary = Collections.frequency(dimensions, 2) == strides.length;
  }

  List<Integer> dimensions() {
    return dimensions;
  }

  /** The dimension of the Hilbert space. */
  int size() {
    return size;
  }

  int level(int state, int site) {
    return state / strides[site] % dimensions.get(site);
  }

  int minus(int left, int right) {
    return binary ? left ^ right : minusByLevels(left, right);
  }

  private int minusByLevels(int left, int right) {
    int difference = 0;
    for (int site = 0; site < strides.length; site++) {
      int level = level(left, site) - level(right, site);
      difference += strides[site] * Math.floorMod(level, dimensions.get(site));
    }
    return difference;
  }

  /** Returns i − shift for every state i. */
  int[] table(int shift) {
    int[] table = new int[size];
    for (int i = 0; i < size; i++) {
      table[i] = minus(i, shift);
    }
    return table;
  }

  /** The shifts by which an operator can move a state. */
  BitSet of(Operator operator) {
    BitSet found = new BitSet();
    if (operator.isPolynomial()) {
      for (Operator.Term term : operator.terms()) {
        found.set(of(term));
      }
    } else {
      operator.forEachEntry(dimensions, (row, column, re, im) -> found.set(minus(row, column)));
    }
    return found;
  }

  /** The one shift by which a product of site operators moves every state that it keeps. */
  private int of(Operator.Term term) {
    int shift = 0;
    for (Operator.Factor factor : term.factors()) {
      int stride = strides[factor.site()];
      shift =
          switch (factor.operator()) {
            case X, Y, LOWER -> minus(shift, stride);
            case RAISE -> minus(shift, minus(0, stride));
            case Z, NUMBER -> shift;
          };
    }
    return shift;
  }

  /** The basis state with a 1 on these qubits. It is a bit mask only if all sites are qubits. */
  int mask(BitSet qubits) {
    int mask = 0;
    for (int q = qubits.nextSetBit(0); q >= 0; q = qubits.nextSetBit(q + 1)) {
      mask += strides[q];
    }
    return mask;
  }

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
}
