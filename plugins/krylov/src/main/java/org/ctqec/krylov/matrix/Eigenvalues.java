package org.ctqec.krylov.matrix;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.model.Complex;

/**
 * The eigenvalues of a real matrix, by Householder reduction and Francis's double-shift QR steps.
 * The steps are counted, so that zero, low-rank and defective matrices, which generators often are,
 * cannot make it run for ever.
 */
public final class Eigenvalues {
  private static final double EPSILON = 0x1p-52;
  private static final int MAX_STEPS = 600;

  /** After this many steps without a split, the shifts are displaced to break a cycle. */
  private static final int PATIENCE = 10;

  private final double[][] h;

  private Eigenvalues(double[][] matrix) {
    h = matrix;
  }

  /** The eigenvalues in no set order, each with an error of about 1e-16 of the matrix's norm. */
  public static List<Complex> of(double[][] matrix) {
    double norm = Matrices.norm(matrix);
    if (!Double.isFinite(norm)) {
      throw new ArithmeticException("a matrix with entries that are not finite has no eigenvalues");
    }
    double scale = norm == 0 ? 1 : Math.scalb(1.0, Math.getExponent(norm));
    Eigenvalues solver = new Eigenvalues(Matrices.scaled(1 / scale, matrix));
    solver.reduceToHessenberg();
    List<Complex> values = solver.iterate();
    values.replaceAll(value -> value.times(scale));
    return values;
  }

  private void reduceToHessenberg() {
    int last = h.length - 1;
    for (int column = 0; column + 2 <= last; column++) {
      double[] entries = new double[last - column];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = h[column + 1 + i][column];
      }
      reflect(entries, column + 1, 0, last);
    }
  }

  private List<Complex> iterate() {
    List<Complex> values = new ArrayList<>();
    int high = h.length - 1;
    int steps = 0;
    while (high >= 0) {
      int low = high;
      // Rounding can keep a cluster of equal eigenvalues from splitting to the last bit.
      while (low > 0 && Math.abs(h[low][low - 1]) > EPSILON * (1 + steps / 4.0)) {
        low--;
      }
      if (low > 0) {
        // Steps update only their own block, so a split must not be undone when the bar drops.
        h[low][low - 1] = 0;
      }
      if (high - low < 2) {
        addBlock(low, high, values);
        high = low - 1;
        steps = 0;
      } else if (++steps > MAX_STEPS) {
        throw new ArithmeticException("the QR iteration did not converge");
      } else {
        step(low, high, steps);
      }
    }
    return values;
  }

  private void addBlock(int low, int high, List<Complex> values) {
    double mean = (h[low][low] + h[high][high]) / 2;
    if (low == high) {
      values.add(new Complex(mean, 0));
      return;
    }
    double half = (h[low][low] - h[high][high]) / 2;
    double discriminant = half * half + h[low][high] * h[high][low];
    double root = Math.sqrt(Math.abs(discriminant));
    values.add(discriminant < 0 ? new Complex(mean, root) : new Complex(mean + root, 0));
    values.add(discriminant < 0 ? new Complex(mean, -root) : new Complex(mean - root, 0));
  }

  /** One step on an unreduced block, shifted by the eigenvalues of its last two rows. */
  private void step(int low, int high, int count) {
    double upper = h[high - 1][high - 1];
    double lower = h[high][high];
    double coupling = h[high][high - 1] * h[high - 1][high];
    if (count % PATIENCE == 0) {
      double size = Math.abs(h[high][high - 1]) + Math.abs(h[high - 1][high - 2]);
      lower += 0.75 * size * Math.cos(count);
      upper = lower;
      coupling = -0.4375 * size * size;
    }
    double first = h[low][low];
    double below = h[low + 1][low];
    double[] bulge = {
      (first - upper) * (first - lower) - coupling + h[low][low + 1] * below,
      below * ((first - upper) + (h[low + 1][low + 1] - lower)),
      below * h[low + 2][low + 1]
    };
    reflect(bulge, low, low, high);
    for (int row = low + 1; row < high; row++) {
      bulge = new double[Math.min(3, high - row + 1)];
      for (int i = 0; i < bulge.length; i++) {
        bulge[i] = h[row + i][row - 1];
      }
      reflect(bulge, row, low, high);
    }
  }

  /**
   * Conjugates the block low … high by the reflection that takes {@code v}, which starts at row
   * {@code top} and is overwritten, to a multiple of its first axis.
   */
  private void reflect(double[] v, int top, int low, int high) {
    double length = Math.copySign(Math.sqrt(Matrices.dot(v, v)), v[0]);
    if (Math.abs(length) < 1e-140) {
      return;
    }
    v[0] += length;
    double factor = -1 / (length * v[0]);
    reflectRows(v, factor, top, Math.max(low, top - 1), high);
    for (int i = low; i <= Math.min(high, top + v.length); i++) {
      reflectColumns(v, factor, top, h[i]);
    }
    for (int i = 1; top > low && i < v.length; i++) {
      h[top + i][top - 1] = 0;
    }
  }

  private void reflectRows(double[] v, double factor, int top, int from, int to) {
    double[] sum = new double[to + 1];
    for (int i = 0; i < v.length; i++) {
      addRange(v[i], h[top + i], sum, from, to + 1);
    }
    for (int i = 0; i < v.length; i++) {
      addRange(factor * v[i], sum, h[top + i], from, to + 1);
    }
  }

  private static void addRange(double factor, double[] source, double[] target, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] += factor * source[j];
    }
  }

  private static void reflectColumns(double[] v, double factor, int left, double[] row) {
    double sum = 0;
    for (int j = 0; j < v.length; j++) {
      sum += v[j] * row[left + j];
    }
    sum *= factor;
    for (int j = 0; j < v.length; j++) {
      row[left + j] += sum * v[j];
    }
  }
}
