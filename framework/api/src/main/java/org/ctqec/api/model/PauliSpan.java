package org.ctqec.api.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The group that commuting Pauli strings generate, in echelon form over the bits (x, then z). */
final class PauliSpan {
  private final List<PauliString> rows = new ArrayList<>();
  private final List<Integer> pivots = new ArrayList<>();

  /**
   * Multiplies by members of the group to clear every pivot, and adds what is left unless it is ±I.
   *
   * @return what was left
   */
  PauliString add(PauliString pauli) {
    PauliString rest = pauli;
    for (int i = 0; i < rows.size(); i++) {
      if (hasBit(rest, pivots.get(i))) {
        rest = rest.times(rows.get(i));
      }
    }
    if (rest.weight() > 0) {
      int firstX = rest.x().nextSetBit(0);
      rows.add(rest);
      pivots.add(firstX >= 0 ? firstX : rest.qubits() + rest.z().nextSetBit(0));
    }
    return rest;
  }

  /** The qubits that are 1 in a basis state that overlaps the group's +1 eigenspace. */
  BitSet supportedState() {
    BitSet ones = new BitSet();
    // Only rows without an X constrain the state, and no later row has an earlier one's pivot.
    for (int i = rows.size() - 1; i >= 0; i--) {
      PauliString row = rows.get(i);
      if (pivots.get(i) >= row.qubits()) {
        BitSet seen = row.z();
        seen.and(ones);
        ones.set(pivots.get(i) - row.qubits(), (seen.cardinality() % 2 == 1) != (row.phase() == 2));
      }
    }
    return ones;
  }

  private static boolean hasBit(PauliString pauli, int bit) {
    char letter = pauli.letter(bit % pauli.qubits());
    return letter == 'Y' || letter == (bit < pauli.qubits() ? 'X' : 'Z');
  }
}
