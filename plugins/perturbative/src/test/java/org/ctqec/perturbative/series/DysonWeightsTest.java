package org.ctqec.perturbative.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DysonWeightsTest {
  /** W(p, m) = γ^p t^(p+m) e^−x Σ_n C(n + p, p) x^n/(n + p + m)!, a sum of positive terms. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-3, 0.7, 9, 150})
  void agreeWithKummersSeries(double time) {
    double rate = 3;
    double x = rate * time;
    DysonWeights weights = DysonWeights.of(rate, time, 8);
    for (int p = 0; p <= 8; p++) {
      for (int m = 0; m <= 8; m++) {
        double term = Math.pow(x, p) * Math.pow(time, m);
        for (int n = 1; n <= p + m; n++) {
          term /= n;
        }
        double sum = 0;
        for (int n = 1; term > 1e-17 * sum; n++) {
          sum += term;
          term *= x * (n + p) / n / (n + p + m);
        }
        assertEquals(1, weights.weight(p, m) / (sum * Math.exp(-x)), 1e-12, p + ", " + m);
      }
    }
  }

  @Test
  void withoutRecoveryOnlyTaylorsTermsRemain() {
    DysonWeights weights = DysonWeights.of(0, 2, 3);
    assertEquals(8.0 / 6, weights.weight(0, 3), 1e-15);
    assertEquals(0, weights.weight(1, 3));
  }
}
