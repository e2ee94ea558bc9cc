package org.ctqec.sectors;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.capability.DecaySeries;
import org.ctqec.api.model.Schedule;

/** The slow decay rate of one sector as a series λ = Σ_j a_j / γ^j, in exact arithmetic. */
public final class DecayExpansion {
  private DecayExpansion() {}

  /** Returns a_0 … a_(n−1) in the user's units, from the moments M_0 … M_n of φ. */
  public static List<DecaySeries.Fraction> of(BigInteger[] moments, PauliProblem problem) {
    boolean periodic = problem.schedule() == Schedule.PERIODIC;
    BigInteger[] multiples = periodic ? cumulants(moments) : reverted(moments);
    List<DecaySeries.Fraction> series = new ArrayList<>();
    BigInteger divisor = BigInteger.ONE;
    for (int m = 1; m < moments.length; m++) {
      divisor = (periodic ? divisor : BigInteger.ONE).multiply(BigInteger.valueOf(m));
      BigDecimal multiple = new BigDecimal(multiples[m].negate());
      series.add(fraction(multiple.multiply(problem.scale().tick().pow(m)), divisor));
    }
    return series;
  }

  /** Periodic recovery has λ = −γ ln φ(1/γ), so a_(m−1) is the cumulant m of φ over −m!. */
  private static BigInteger[] cumulants(BigInteger[] moments) {
    BigInteger[] cumulants = moments.clone();
    for (int m = 2; m < moments.length; m++) {
      BigInteger binomial = BigInteger.ONE;
      for (int i = 1; i < m; i++) {
        cumulants[m] =
            cumulants[m].subtract(binomial.multiply(cumulants[i]).multiply(moments[m - i]));
        binomial = binomial.multiply(BigInteger.valueOf(m - i)).divide(BigInteger.valueOf(i));
      }
    }
    return cumulants;
  }

  /**
   * Poisson recovery has 1/γ = u F(u) and λ/γ = 1 − F(u), with u = 1/(γ − λ) and F(u) = Σ M_n u^n.
   * By Lagrange's inversion, a_(m−1) is the u^(m−1) term of F′/F^m over −m.
   */
  private static BigInteger[] reverted(BigInteger[] moments) {
    int order = moments.length - 1;
    BigInteger[] quotient = new BigInteger[order];
    for (int n = 0; n < order; n++) {
      quotient[n] = moments[n + 1].multiply(BigInteger.valueOf(n + 1L));
    }
    BigInteger[] terms = moments.clone();
    for (int m = 1; m <= order; m++) {
      for (int n = 1; n < order; n++) {
        for (int i = 1; i <= n; i++) {
          quotient[n] = quotient[n].subtract(moments[i].multiply(quotient[n - i]));
        }
      }
      terms[m] = quotient[m - 1];
    }
    return terms;
  }

  private static DecaySeries.Fraction fraction(BigDecimal dividend, BigInteger divisor) {
    BigDecimal plain = dividend.setScale(Math.max(0, dividend.scale()));
    BigInteger denominator = divisor.multiply(BigInteger.TEN.pow(plain.scale()));
    BigInteger common = plain.unscaledValue().gcd(denominator);
    return new DecaySeries.Fraction(
        plain.unscaledValue().divide(common), denominator.divide(common));
  }
}
