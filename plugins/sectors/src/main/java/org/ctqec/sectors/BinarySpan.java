package org.ctqec.sectors;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The span of some bit vectors, with a basis in reduced row echelon form. */
final class BinarySpan {
  private final TreeMap<Integer, BitSet> rowsByPivot = new TreeMap<>();

  BinarySpan(List<BitSet> vectors) {
    for (BitSet vector : vectors) {
      BitSet rest = remainder(vector);
      int pivot = rest.nextSetBit(0);
      if (pivot >= 0) {
        for (BitSet row : rowsByPivot.values()) {
          if (row.get(pivot)) {
            row.xor(rest);
          }
        }
        rowsByPivot.put(pivot, rest);
      }
    }
  }

  int rank() {
    return rowsByPivot.size();
  }

  List<BitSet> basis() {
    return List.copyOf(rowsByPivot.values());
  }

  boolean contains(BitSet vector) {
    return remainder(vector).isEmpty();
  }

  /**
   * Bit i tells whether row i of {@code basis}, which is this basis in any order, is in the sum.
   */
  static int coordinates(BitSet member, List<BitSet> basis) {
    int coordinates = 0;
    for (int i = 0; i < basis.size(); i++) {
      coordinates |= member.get(basis.get(i).nextSetBit(0)) ? 1 << i : 0;
    }
    return coordinates;
  }

  private BitSet remainder(BitSet vector) {
    BitSet rest = (BitSet) vector.clone();
    for (Map.Entry<Integer, BitSet> row : rowsByPivot.entrySet()) {
      if (rest.get(row.getKey())) {
        rest.xor(row.getValue());
      }
    }
    return rest;
  }
}
