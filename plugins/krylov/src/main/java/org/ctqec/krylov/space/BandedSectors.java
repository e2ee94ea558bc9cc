package org.ctqec.krylov.space;

import org.ctqec.api.Context;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;

/** Sectors within a {@link BandedSpace}, where a band's transform is its Pauli coefficients. */
final class BandedSectors implements Sectors {
  private final BandedSpace space;
  private final int[][] positions;
  private final byte[][] signs;

  BandedSectors(SyndromeChannel channel, BandedSpace space) {
    this.space = space;
    StabilizerCode code = channel.decoding().code();
    int size = 1 << code.generators().size();
    positions = new int[space.logicals().size()][size];
    signs = new byte[positions.length][size];
    for (int a = 0; a < positions.length; a++) {
      PauliString pauli = code.logical(a);
      for (int step = 0; step < size; step++) {
        if (step > 0) {
          pauli = pauli.times(code.generators().get(Integer.numberOfTrailingZeros(step)));
        }
        int gray = step ^ (step >> 1);
        Shifts shifts = space.shifts();
        positions[a][gray] =
            space.slot(shifts.mask(pauli.x())) * shifts.size() + shifts.mask(pauli.z());
        signs[a][gray] = (byte) BandedSpace.firstRowSign(pauli);
      }
    }
  }

  @Override
  public double[][] read(BlockVector operator, Context context) {
    BlockVector paulis = transform(operator.copy(), context);
    double[][] coefficients = new double[positions.length][positions[0].length];
    for (int a = 0; a < positions.length; a++) {
      for (int m = 0; m < positions[a].length; m++) {
        coefficients[a][m] = signs[a][m] * paulis.get(positions[a][m]);
      }
    }
    return coefficients;
  }

  @Override
  public BlockVector write(double[][] coefficients, Context context) {
    BlockVector paulis = space.zero();
    for (int a = 0; a < positions.length; a++) {
      for (int m = 0; m < coefficients[a].length; m++) {
        if (coefficients[a][m] != 0) {
          paulis.set(positions[a][m], signs[a][m] * coefficients[a][m]);
        }
      }
    }
    return transform(paulis, context);
  }

  private BlockVector transform(BlockVector vector, Context context) {
    Shifts shifts = space.shifts();
    double factor = 1 / Math.sqrt(shifts.size());
    vector.forEachBlock(
        shifts.dimensions().size(),
        context,
        slot -> WalshHadamard.transform(vector.block(slot), factor));
    return vector;
  }
}
