package org.ctqec.exact.pauli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * An independent solution of an odd repetition code: the chain on sets of flipped qubits, or on
 * their number where all rates are equal, followed event by event with no subtraction.
 */
final class FlipChain {
  private FlipChain() {}

  /** The probability that a majority is flipped, when qubit q flips at {@code rates[q]}. */
  static double failure(double[] rates, double recovery, double time) {
    int n = rates.length;
    boolean equal = Arrays.stream(rates).distinct().count() == 1;
    double total = Arrays.stream(rates).sum() + recovery;
    double[] state = new double[equal ? n + 1 : 1 << n];
    state[0] = 1;
    double weight = Math.exp(-total * time);
    double failure = 0;
    for (int events = 1; events < total * time || weight > 1e-14 * failure; events++) {
      double[] next = new double[state.length];
      for (int s = 0; s < state.length; s++) {
        int flipped = equal ? s : Integer.bitCount(s);
        double share = state[s] / total;
        failure += 2 * flipped > n ? weight * state[s] : 0;
        next[2 * flipped > n ? state.length - 1 : 0] += share * recovery;
        for (int q = 0; q < n; q++) {
          next[equal ? s + (q < s ? -1 : 1) : s ^ (1 << q)] += share * rates[q];
        }
      }
      state = next;
      weight *= total * time / events;
    }
    return failure;
  }

  /** T without recovery, from the distribution of the number of flips, in 400 digits. */
  static BigDecimal survival(double[] rates, double time) {
    MathContext digits = new MathContext(400);
    BigDecimal[] count = new BigDecimal[rates.length + 2];
    Arrays.fill(count, BigDecimal.ZERO);
    count[1] = BigDecimal.ONE;
    for (double rate : rates) {
      double x = -2 * rate * time;
      BigDecimal twice =
          x > -1
              ? new BigDecimal(-Math.expm1(x))
              : BigDecimal.ONE.subtract(new BigDecimal(Math.exp(x)));
      BigDecimal flip = twice.multiply(new BigDecimal("0.5"));
      for (int w = count.length - 1; w > 0; w--) {
        count[w] = count[w].add(count[w - 1].subtract(count[w]).multiply(flip), digits);
      }
    }
    BigDecimal survival = BigDecimal.ZERO;
    for (int w = 0; w <= rates.length; w++) {
      survival = survival.add(2 * w > rates.length ? count[w + 1].negate() : count[w + 1]);
    }
    return survival;
  }
}
