package org.ctqec.sectors.number;

/** A complex number with {@link BigFloat} parts. */
public record BigComplex(BigFloat re, BigFloat im) {
  public static final BigComplex ZERO = of(BigFloat.ZERO);
  public static final BigComplex ONE = of(BigFloat.ONE);

  public static BigComplex of(BigFloat real) {
    return new BigComplex(real, BigFloat.ZERO);
  }

  /** Within 2 of log₂|this|. */
  public int log2() {
    return Math.max(re.log2(), im.log2());
  }

  public BigComplex plus(BigComplex other) {
    return new BigComplex(re.plus(other.re), im.plus(other.im));
  }

  public BigComplex plus(BigFloat real) {
    return new BigComplex(re.plus(real), im);
  }

  public BigComplex minus(BigComplex other) {
    return new BigComplex(re.minus(other.re), im.minus(other.im));
  }

  public BigComplex times(BigComplex other) {
    if (im.signum() == 0) {
      return other.times(re);
    }
    return new BigComplex(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public BigComplex times(BigFloat real) {
    return new BigComplex(re.times(real), im.times(real));
  }

  public BigFloat absSquared() {
    return re.times(re).plus(im.times(im));
  }

  public BigComplex inverse() {
    BigFloat scale = BigFloat.ONE.over(absSquared());
    return new BigComplex(re.times(scale), im.negate().times(scale));
  }

  /** The exponential: Taylor's series at this/2^h, squared h times. */
  public BigComplex exp() {
    int target = Math.max(re.precision(), im.precision());
    int halvings = Math.max(0, log2() + (int) Math.sqrt(target));
    int bits = target + halvings + 8;
    BigComplex small =
        new BigComplex(
            re.withPrecision(bits).scale(-halvings), im.withPrecision(bits).scale(-halvings));
    BigComplex sum = ONE.plus(small);
    BigComplex term = small;
    for (int n = 2; term.log2() > -bits; n++) {
      BigComplex next = term.times(small);
      term = new BigComplex(next.re.over(n), next.im.over(n));
      sum = sum.plus(term);
    }
    for (int i = 0; i < halvings; i++) {
      BigComplex square = sum.times(sum);
      sum = new BigComplex(square.re.withinRange(), square.im.withinRange());
    }
    return new BigComplex(sum.re.withPrecision(target), sum.im.withPrecision(target));
  }
}
