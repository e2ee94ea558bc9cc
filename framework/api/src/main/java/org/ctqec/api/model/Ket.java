package org.ctqec.api.model;

/** A vector in the Hilbert space of all sites. */
public final class Ket {
  private final double[] re;
  private final double[] im;

  /** Copies the real and imaginary parts of the amplitudes. */
  public Ket(double[] re, double[] im) {
    if (re.length != im.length) {
      throw new IllegalArgumentException("real and imaginary parts differ in length");
    }
    this.re = re.clone();
    this.im = im.clone();
  }

  public int dimension() {
    return re.length;
  }

  public double re(int index) {
    return re[index];
  }

  public double im(int index) {
    return im[index];
  }

  /** Returns ⟨this|other⟩. */
  public Complex dot(Ket other) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < re.length; i++) {
      sumRe += re[i] * other.re[i] + im[i] * other.im[i];
      sumIm += re[i] * other.im[i] - im[i] * other.re[i];
    }
    return new Complex(sumRe, sumIm);
  }

  public double norm() {
    return Math.sqrt(dot(this).re());
  }

  /** Returns this + factor · other. */
  public Ket plus(Complex factor, Ket other) {
    double[] sumRe = re.clone();
    double[] sumIm = im.clone();
    for (int i = 0; i < re.length; i++) {
      sumRe[i] += factor.re() * other.re[i] - factor.im() * other.im[i];
      sumIm[i] += factor.re() * other.im[i] + factor.im() * other.re[i];
    }
    return new Ket(sumRe, sumIm);
  }

  public Ket times(Complex factor) {
    return new Ket(new double[re.length], new double[re.length]).plus(factor, this);
  }
}
