package org.ctqec.exact.general;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.Displacements;
import org.ctqec.krylov.space.BlockVector;
import org.ctqec.krylov.space.Exponential;
import org.ctqec.krylov.space.Superoperator;

/** A snapshot held as whole operators, with one rounding error for all entries. */
record WholeSnapshot(Displacements displacements, double rounding) implements Snapshot {
  /** Evolves displaced logical operators further, by a map that gives the change. */
  static List<BlockVector> moved(Displacements start, Superoperator change, Context context) {
    List<BlockVector> moved = new ArrayList<>();
    for (int b = 0; b < start.equation().logicalOperators(); b++) {
      BlockVector displacement = start.of().apply(b);
      BlockVector state = displacement.copy().add(1, start.equation().space().logicals().get(b));
      moved.add(change.apply(state, context).add(1, displacement));
    }
    return moved;
  }

  /** The snapshot after a last stretch of evolution, from one with this rounding error. */
  static WholeSnapshot after(
      Displacements start, double rounding, Exponential stretch, Context context) {
    List<BlockVector> moved = moved(start, stretch, context);
    return new WholeSnapshot(
        new Displacements(start.equation(), moved::get),
        rounding + 0x1p-53 * stretch.generator().norm() * stretch.time());
  }

  @Override
  public double[][] deviation(Readout readout) {
    return displacements.deviation(readout);
  }

  @Override
  public double rounding(int input, int output) {
    return rounding;
  }
}
