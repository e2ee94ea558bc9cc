package org.ctqec.krylov.matrix;

import java.util.Optional;

/**
 * The invariant subspace of a matrix A that lies near its first few coordinates y, if the others, z,
 * are much faster. It is spanned by the rows of [I Z], on which A acts as S:
 *
 * <pre>S = A_yy + Z·A_zy,   Z = (S·Z − A_yz)·A_zz⁻¹.</pre>
 *
 * No fast rate enters S but as a divisor, so its eigenvalues keep their digits however small.
 */
public final class SlowSubspace {
  private static final int MAX_ITERATIONS = 100;

  private final double[][] slowToSlow;
  private final double[][] slowToFast;
  private final double[][] fastToSlow;
  private final double[][] fastToFast;
  private final LinearSystem fast;
  private double[][] tilt;

  private SlowSubspace(double[][] matrix, int slow) {
    int size = matrix.length;
    slowToSlow = Matrices.block(matrix, 0, slow, 0, slow);
    slowToFast = Matrices.block(matrix, 0, slow, slow, size);
    fastToSlow = Matrices.block(matrix, slow, size, 0, slow);
    fastToFast = Matrices.block(matrix, slow, size, slow, size);
    fast = new LinearSystem(fastToFast);
    tilt = new double[slow][size - slow];
  }

  /** Empty unless there are fast coordinates and the iteration for Z converges. */
  public static Optional<SlowSubspace> of(double[][] matrix, int slow) {
    if (slow == matrix.length) {
      return Optional.empty();
    }
    SlowSubspace subspace = new SlowSubspace(matrix, slow);
    for (int count = 1; count <= MAX_ITERATIONS; count++) {
      double change = subspace.iterate();
      if (Double.isFinite(change) && change <= 1e-13 * Matrices.norm(subspace.tilt)) {
        // The entries of Z that decide S can be far smaller than those that have just settled.
        for (int more = 0; more < count + 4; more++) {
          subspace.iterate();
        }
        return Optional.of(subspace);
      }
    }
    return Optional.empty();
  }

  private double iterate() {
    double[][] previous = tilt;
    tilt = fast.solve(Matrices.add(-1, slowToFast, Matrices.times(generator(), tilt)));
    return Matrices.norm(Matrices.add(-1, tilt, previous));
  }

  /** Returns S. */
  public double[][] generator() {
    return Matrices.add(1, slowToSlow, Matrices.times(tilt, fastToSlow));
  }

  /** Returns A_zz − A_zy·Z, which has the other eigenvalues of A. */
  public double[][] remainder() {
    return Matrices.add(1, fastToFast, Matrices.scaled(-1, Matrices.times(fastToSlow, tilt)));
  }

  /** Returns [I Z]. */
  public double[][] rows() {
    double[][] rows = Matrices.identity(tilt.length, tilt.length + fastToFast.length);
    for (int b = 0; b < rows.length; b++) {
      System.arraycopy(tilt[b], 0, rows[b], rows.length, tilt[b].length);
    }
    return rows;
  }
}
