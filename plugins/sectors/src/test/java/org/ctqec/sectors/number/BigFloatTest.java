package org.ctqec.sectors.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BigFloatTest {
  @Property(tries = 200, seed = "1")
  void agreesWithDoubles(
      @ForAll @DoubleRange(min = -300, max = 300) double x,
      @ForAll @DoubleRange(min = 0.01, max = 50) double y) {
    BigFloat a = BigFloat.of(x, 200);
    BigFloat b = BigFloat.of(y, 200);
    assertEquals(x + y, a.plus(b).toDouble(), Math.ulp(x + y));
    assertEquals(x * y, a.times(b).toDouble(), Math.ulp(x * y));
    assertEquals(x / y, a.over(b).toDouble(), Math.ulp(x / y));
    assertEquals(Math.sqrt(y), b.sqrt().toDouble(), 1e-15);
    BigComplex exp = new BigComplex(a, b).exp();
    assertEquals(Math.cos(y), exp.re().toDouble() / Math.exp(x), 1e-15);
    assertEquals(Math.sin(y), exp.im().toDouble() / Math.exp(x), 1e-15);
    BigFloat one = a.exp().times(a.negate().exp());
    assertTrue(one.minus(BigFloat.ONE).log2() < -190);
  }

  @Test
  void exponentialsPastTheRangeAreZeroOrHuge() {
    assertEquals(0, BigFloat.of(-1e300, 64).exp().signum());
    assertEquals(Double.POSITIVE_INFINITY, BigFloat.of(1e300, 64).exp().toDouble());
    assertEquals(0, BigFloat.of(0.5, 64).pow(BigInteger.TEN.pow(30)).signum());
  }
}
