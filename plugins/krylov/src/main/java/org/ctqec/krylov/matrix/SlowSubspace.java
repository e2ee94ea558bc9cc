package org.ctqec.krylov.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The invariant subspace of a matrix A that lies near some coordinates y, if the others, z, are
 * much faster. It is spanned by the rows of [I Z], on which A acts as S:
 *
 * <pre>S = A_yy + Z·A_zy,   Z = (S·Z − A_yz)·A_zz⁻¹.</pre>
 *
 * No fast rate enters S but as a divisor, so its eigenvalues keep their digits however small.
 */
public final class SlowSubspace {
  private static final int MAX_ITERATIONS = 100;

  /** Columns that differ in size by this factor are worth splitting. */
  private static final double GAP = 1e3;

  private final int[] slow;
  private final int[] fast;
  private final double[][] slowToSlow;
  private final double[][] slowToFast;
  private final double[][] fastToSlow;
  private final double[][] fastToFast;
  private final LinearSystem fastSystem;
  private double[][] tilt;

  private SlowSubspace(double[][] matrix, int[] slow, int[] fast) {
    this.slow = slow;
    this.fast = fast;
    slowToSlow = Matrices.select(matrix, slow, slow);
    slowToFast = Matrices.select(matrix, slow, fast);
    fastToSlow = Matrices.select(matrix, fast, slow);
    fastToFast = Matrices.select(matrix, fast, fast);
    fastSystem = new LinearSystem(fastToFast);
    tilt = new double[slow.length][fast.length];
  }

  /** The subspace near the first so many coordinates, if the iteration for Z converges. */
  public static Optional<SlowSubspace> of(double[][] matrix, int slow) {
    return of(matrix, IntStream.range(0, matrix.length).toArray(), slow);
  }

  /** The subspace near the coordinates whose columns are much smaller than the rest, if any. */
  public static Optional<SlowSubspace> ofSmallColumns(double[][] matrix) {
    double[] sizes = Matrices.columnSizes(matrix);
    int[] order =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> sizes[column]))
            .mapToInt(Integer::intValue)
            .toArray();
    Optional<SlowSubspace> found = Optional.empty();
    for (int slow = order.length - 1; slow > 0 && found.isEmpty(); slow--) {
      if (sizes[order[slow]] > GAP * sizes[order[slow - 1]]) {
        found = of(matrix, order, slow);
      }
    }
    return found;
  }

  private static Optional<SlowSubspace> of(double[][] matrix, int[] order, int slow) {
    if (slow == matrix.length) {
      return Optional.empty();
    }
    SlowSubspace subspace =
        new SlowSubspace(
            matrix, Arrays.copyOf(order, slow), Arrays.copyOfRange(order, slow, order.length));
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
    tilt = fastSystem.solve(Matrices.add(-1, slowToFast, Matrices.times(generator(), tilt)));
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

  /** The entries at the coordinates y. */
  public double[] slowPart(double[] row) {
    return Matrices.select(new double[][] {row}, new int[] {0}, slow)[0];
  }

  /** Returns [I Z], in the coordinates of A. */
  public double[][] rows() {
    double[][] rows = new double[slow.length][slow.length + fast.length];
    for (int b = 0; b < slow.length; b++) {
      rows[b][slow[b]] = 1;
      for (int j = 0; j < fast.length; j++) {
        rows[b][fast[j]] = tilt[b][j];
      }
    }
    return rows;
  }
}
