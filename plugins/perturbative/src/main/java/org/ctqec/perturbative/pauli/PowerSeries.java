package org.ctqec.perturbative.pauli;

import java.util.Arrays;
import org.ctqec.sectors.number.BigFloat;

/** A series in the strength of the noise, cut off at a fixed order. */
final class PowerSeries {
  private final BigFloat[] terms;

  PowerSeries(BigFloat[] terms) {
    this.terms = terms;
  }

  BigFloat term(int order) {
    return terms[order];
  }

  PowerSeries times(BigFloat factor) {
    BigFloat[] product = new BigFloat[terms.length];
    Arrays.setAll(product, n -> terms[n].times(factor));
    return new PowerSeries(product);
  }

  PowerSeries times(PowerSeries other) {
    BigFloat[] product = new BigFloat[terms.length];
    Arrays.setAll(product, n -> convolution(terms, other.terms, 0, n));
    return new PowerSeries(product);
  }

  /** This series over one that starts at 1. */
  PowerSeries over(PowerSeries divisor) {
    BigFloat[] quotient = new BigFloat[terms.length];
    for (int n = 0; n < terms.length; n++) {
      quotient[n] = terms[n].minus(convolution(divisor.terms, quotient, 1, n));
    }
    return new PowerSeries(quotient);
  }

  /** The logarithm of a series that starts at 1. */
  PowerSeries log() {
    BigFloat[] log = new PowerSeries(weighted()).over(this).terms;
    for (int n = 1; n < log.length; n++) {
      log[n] = log[n].over(n);
    }
    return new PowerSeries(log);
  }

  /** The exponential of a series that starts at 0. */
  PowerSeries exp() {
    BigFloat[] slope = weighted();
    BigFloat[] exp = new BigFloat[terms.length];
    exp[0] = BigFloat.ONE;
    for (int n = 1; n < exp.length; n++) {
      exp[n] = convolution(slope, exp, 1, n).over(n);
    }
    return new PowerSeries(exp);
  }

  /** Each term times its order. */
  private BigFloat[] weighted() {
    BigFloat[] weighted = new BigFloat[terms.length];
    Arrays.setAll(weighted, n -> terms[n].times(n));
    return weighted;
  }

  private static BigFloat convolution(BigFloat[] left, BigFloat[] right, int from, int order) {
    BigFloat sum = BigFloat.ZERO;
    for (int i = from; i <= order; i++) {
      if (left[i].signum() != 0) {
        sum = sum.plus(left[i].times(right[order - i]));
      }
    }
    return sum;
  }
}
