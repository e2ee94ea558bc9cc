package org.ctqec.montecarlo;

import org.ctqec.api.model.Complex;

/** A complex number for each level. */
final class Transform {
  final double[] re;
  final double[] im;

  Transform(int levels) {
    re = new double[levels];
    im = new double[levels];
  }

  static Complex quotient(Complex numerator, Complex denominator) {
    double shrink = 1 / Math.max(Math.abs(denominator.re()), Math.abs(denominator.im()));
    Complex scaled = denominator.times(shrink);
    return numerator.times(shrink / scaled.absSquared()).times(scaled.conjugate());
  }

  void set(int level, Complex value) {
    re[level] = value.re();
    im[level] = value.im();
  }

  /** Replaces each number by its product with all before it, and returns this. */
  Transform runningProducts() {
    for (int level = 1; level < re.length; level++) {
      double real = re[level - 1] * re[level] - im[level - 1] * im[level];
      im[level] = re[level - 1] * im[level] + im[level - 1] * re[level];
      re[level] = real;
    }
    return this;
  }

  Complex dot(double[] profile) {
    return new Complex(Loss.dot(re, profile), Loss.dot(im, profile));
  }

  /** Adds the real part of factor times this. */
  void addTo(double[] sums, Complex factor) {
    for (int level = 0; level < sums.length; level++) {
      sums[level] += factor.re() * re[level] - factor.im() * im[level];
    }
  }
}
