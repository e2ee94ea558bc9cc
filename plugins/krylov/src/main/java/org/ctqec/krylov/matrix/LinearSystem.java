package org.ctqec.krylov.matrix;

import java.util.Arrays;
import java.util.Collections;

/** Solves xA = b by Gaussian elimination with partial pivoting. A singular A gives no number. */
public final class LinearSystem {
  /** The factors L and U of the transpose, with its rows permuted. */
  private final double[][] factors;

  private final int[] order;

  public LinearSystem(double[][] matrix) {
    int size = matrix.length;
    factors = new double[size][size];
    order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
      for (int j = 0; j < size; j++) {
        factors[i][j] = matrix[j][i];
      }
    }
    for (int k = 0; k < size; k++) {
      pivot(k);
      for (int i = k + 1; i < size; i++) {
        eliminate(factors[k], factors[i], k);
      }
    }
  }

  private void pivot(int column) {
    int best = column;
    for (int i = column + 1; i < order.length; i++) {
      best = Math.abs(factors[i][column]) > Math.abs(factors[best][column]) ? i : best;
    }
    Collections.swap(Arrays.asList(factors), column, best);
    int moved = order[best];
    order[best] = order[column];
    order[column] = moved;
  }

  private static void eliminate(double[] pivot, double[] row, int column) {
    double factor = row[column] / pivot[column];
    row[column] = factor;
    if (factor != 0) {
      for (int j = column + 1; j < row.length; j++) {
        row[j] -= factor * pivot[j];
      }
    }
  }

  /** Returns rows · A⁻¹. */
  public double[][] solve(double[][] rows) {
    double[][] solutions = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      solutions[i] = solve(rows[i]);
    }
    return solutions;
  }

  private double[] solve(double[] row) {
    double[] x = new double[order.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = row[order[i]] - Matrices.dot(factors[i], x);
    }
    for (int i = x.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < x.length; j++) {
        x[i] -= factors[i][j] * x[j];
      }
      x[i] /= factors[i][i];
    }
    return x;
  }
}
