package org.ctqec.observables;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the largest γ at which a decay rate falls through a target. The decay rate need not be
 * monotonic while γ is near the strength of the noise, so the search first climbs to where it has
 * settled and then comes down.
 */
record LastCrossing(DoubleUnaryOperator decay, double target) {
  /** γ over the noise strength from which the decay rate follows a power law. */
  private static final double SETTLED = 100;

  /** The same where faulty recoveries add a rate that grows with γ, and may show only late. */
  private static final double SETTLED_IF_FAULTY = 1e8;

  private static final double LOWEST = 1e-9;
  private static final double HIGHEST = 1e100;
  private static final double FLAT = 1e-6;
  private static final double TOLERANCE = 1e-14;

  /**
   * Returns 0 if the decay rate is always under the target, and infinity if it does not stay under
   * it.
   */
  double find(double strength, boolean faulty) {
    double high = climb(strength * (faulty ? SETTLED_IF_FAULTY : SETTLED), strength * HIGHEST);
    if (Double.isInfinite(high)) {
      return high;
    }
    while (high > strength * LOWEST) {
      double low = high / (high > strength * SETTLED || high < strength / SETTLED ? 10 : 1.5);
      if (decay.applyAsDouble(low) >= target) {
        return refine(low, high);
      }
      high = low;
    }
    return 0;
  }

  private double climb(double start, double limit) {
    double previous = decay.applyAsDouble(start);
    for (double rate = 10 * start; rate < limit; rate *= 10) {
      double current = decay.applyAsDouble(rate);
      if (current < target && current <= previous * (1 + FLAT)) {
        return rate;
      }
      if (current >= target && current >= previous * (1 - FLAT)) {
        break;
      }
      previous = current;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The Illinois method on log decay against log γ, in which a power law is a straight line. */
  private double refine(double low, double high) {
    double older = low;
    double newer = high;
    double olderExcess = excess(older);
    double newerExcess = excess(newer);
    for (int step = 0;
        step < 200 && newerExcess != 0 && Math.abs(newer - older) > TOLERANCE * newer;
        step++) {
      double share = newerExcess / (newerExcess - olderExcess);
      double next = newer * Math.pow(older / newer, share > 0 && share <= 1 ? share : 0.5);
      if (next == newer) {
        break;
      }
      double nextExcess = excess(next);
      if ((nextExcess < 0) != (newerExcess < 0)) {
        older = newer;
        olderExcess = newerExcess;
      } else {
        olderExcess /= 2;
      }
      newer = next;
      newerExcess = nextExcess;
    }
    return newer;
  }

  private double excess(double rate) {
    return Math.log(Math.max(decay.applyAsDouble(rate), 0) / target);
  }
}
