package org.ctqec.decoders;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A space of bit vectors whose basis is the independent vectors in the order they were added. Bit i
 * of a vector's coordinates stands for basis vector i.
 */
final class Span {
  /** The most dimensions whose coordinates index an array. */
  static final int MAX_DIMENSION = 30;

  private final List<BitSet> basis = new ArrayList<>();
  private final BitSet[] echelon = new BitSet[MAX_DIMENSION];
  private final int[] pivots = new int[MAX_DIMENSION];
  private final int[] echelonCoordinates = new int[MAX_DIMENSION];

  int dimension() {
    return basis.size();
  }

  List<BitSet> basis() {
    return Collections.unmodifiableList(basis);
  }

  /** The coordinates of a vector, which joins the basis unless it is in the span already. */
  int add(BitSet vector) {
    BitSet rest = (BitSet) vector.clone();
    int coordinates = reduce(rest);
    if (rest.isEmpty()) {
      return coordinates;
    }
    int row = basis.size();
    basis.add(vector);
    echelon[row] = rest;
    pivots[row] = rest.nextSetBit(0);
    echelonCoordinates[row] = coordinates | (1 << row);
    return 1 << row;
  }

  /** The coordinates of a vector, or −1 if it is outside the span. */
  int coordinates(BitSet vector) {
    BitSet rest = (BitSet) vector.clone();
    int coordinates = reduce(rest);
    return rest.isEmpty() ? coordinates : -1;
  }

  /** The linear map from coordinates in another basis to ours, if that basis is in the span. */
  Optional<Reindexing> from(List<BitSet> otherBasis) {
    int[] images = new int[otherBasis.size()];
    for (int i = 0; i < images.length; i++) {
      images[i] = coordinates(otherBasis.get(i));
      if (images[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(new Reindexing(images));
  }

  private int reduce(BitSet vector) {
    int coordinates = 0;
    for (int row = 0; row < basis.size(); row++) {
      if (vector.get(pivots[row])) {
        vector.xor(echelon[row]);
        coordinates ^= echelonCoordinates[row];
      }
    }
    return coordinates;
  }
}
