package org.ctqec.krylov.space;

/** The transform x_m ← Σ_s (−1)^(m·s) x_s. */
final class WalshHadamard {
  private WalshHadamard() {}

  /** Transforms in place, multiplies by the factor, and returns its argument. */
  static double[] transform(double[] values, double factor) {
    for (int half = 1; half < values.length; half *= 2) {
      butterflies(values, half);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  private static void butterflies(double[] values, int half) {
    for (int start = 0; start < values.length; start += 2 * half) {
      for (int i = start; i < start + half; i++) {
        double low = values[i];
        values[i] = low + values[i + half];
        values[i + half] = low - values[i + half];
      }
    }
  }
}
