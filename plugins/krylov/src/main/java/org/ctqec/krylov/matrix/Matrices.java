package org.ctqec.krylov.matrix;

import java.util.Arrays;

/** Arithmetic on matrices held as arrays of rows. */
public final class Matrices {
  private Matrices() {}

  /** The first rows of the identity. */
  public static double[][] identity(int rows, int columns) {
    return addIdentity(1, new double[rows][columns]);
  }

  /** Adds a multiple of the identity in place, and returns the matrix. */
  public static double[][] addIdentity(double factor, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] += factor;
    }
    return matrix;
  }

  /** A copy of the rows and columns in these half-open ranges. Missing columns are zero. */
  public static double[][] block(
      double[][] matrix, int fromRow, int toRow, int fromColumn, int toColumn) {
    double[][] block = new double[toRow - fromRow][];
    for (int i = 0; i < block.length; i++) {
      block[i] = Arrays.copyOfRange(matrix[fromRow + i], fromColumn, toColumn);
    }
    return block;
  }

  /** A copy of the listed rows and columns. */
  public static double[][] select(double[][] matrix, int[] rows, int[] columns) {
    double[][] selected = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        selected[i][j] = matrix[rows[i]][columns[j]];
      }
    }
    return selected;
  }

  /** The sum of the sizes of the entries in each column. */
  public static double[] columnSizes(double[][] matrix) {
    double[] sizes = new double[matrix[0].length];
    for (double[] row : matrix) {
      for (int j = 0; j < sizes.length; j++) {
        sizes[j] += Math.abs(row[j]);
      }
    }
    return sizes;
  }

  /** Returns factor · matrix. */
  public static double[][] scaled(double factor, double[][] matrix) {
    double[][] result = new double[matrix.length][];
    for (int i = 0; i < result.length; i++) {
      result[i] = new double[matrix[i].length];
      add(factor, matrix[i], result[i]);
    }
    return result;
  }

  /** Adds factor · source to the leading entries of the target. */
  public static void add(double factor, double[] source, double[] target) {
    if (factor != 0) {
      for (int i = 0; i < source.length; i++) {
        target[i] += factor * source[i];
      }
    }
  }

  /** Adds factor · source to the leading block of the target, and returns the target. */
  public static double[][] add(double factor, double[][] source, double[][] target) {
    for (int i = 0; i < Math.min(source.length, target.length); i++) {
      add(factor, source[i], target[i]);
    }
    return target;
  }

  public static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    for (int i = 0; i < left.length; i++) {
      product[i] = times(left[i], right);
    }
    return product;
  }

  /** Returns row · matrix. A short row ends in zeros. */
  public static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    int k = 0;
    for (; k + 3 < row.length; k += 4) {
      if (row[k] != 0 || row[k + 1] != 0 || row[k + 2] != 0 || row[k + 3] != 0) {
        addFourRows(row, matrix, k, product);
      }
    }
    for (; k < row.length; k++) {
      add(row[k], matrix[k], product);
    }
    return product;
  }

  private static void addFourRows(double[] row, double[][] matrix, int first, double[] sum) {
    double a = row[first];
    double b = row[first + 1];
    double c = row[first + 2];
    double d = row[first + 3];
    double[] p = matrix[first];
    double[] q = matrix[first + 1];
    double[] r = matrix[first + 2];
    double[] s = matrix[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
    }
  }

  public static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  /** The largest sum of sizes in a row; not a number if any entry is not. */
  public static double norm(double[][] matrix) {
    double norm = 0;
    for (double[] row : matrix) {
      double sum = 0;
      for (double entry : row) {
        sum += Math.abs(entry);
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** The Frobenius norm. */
  public static double length(double[][] matrix) {
    double sum = 0;
    for (double[] row : matrix) {
      sum += dot(row, row);
    }
    return Math.sqrt(sum);
  }
}
