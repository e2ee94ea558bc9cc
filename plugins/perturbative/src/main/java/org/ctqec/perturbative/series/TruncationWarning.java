package org.ctqec.perturbative.series;

import org.ctqec.api.Context;

/** Warns, once for each quantity of a solution, that the series was cut off too early. */
public final class TruncationWarning {
  /** An omitted order above this share of a value puts even its first digit in doubt. */
  private static final double TOLERATED_SHARE = 0.1;

  private final Context context;
  private final int order;
  private final double rate;
  private boolean warnedOfLoss;
  private boolean warnedOfDistance;
  private boolean warnedOfRate;

  /** For the solution at this γ, kept through this order. */
  public TruncationWarning(Context context, int order, double rate) {
    this.context = context;
    this.order = order;
    this.rate = rate;
  }

  /** Warns if an order that is left out passes a tenth of the fidelity loss at this time. */
  public void checkLoss(double time, double loss, double nextOrder) {
    if (!warnedOfLoss && doubtful(loss, nextOrder)) {
      warnedOfLoss = true;
      warn(" and t = " + time, "fidelity loss");
    }
  }

  /** Warns if an order that is left out passes a tenth of the channel distance at this time. */
  public void checkDistance(double time, double distance, double nextOrder) {
    if (!warnedOfDistance && doubtful(distance, nextOrder)) {
      warnedOfDistance = true;
      warn(" and t = " + time, "channel distance");
    }
  }

  /** Warns if an order that is left out moves a probability by a tenth of its whole range. */
  public void checkProbability(double time, double nextOrder) {
    if (!warnedOfLoss && doubtful(1, nextOrder)) {
      warnedOfLoss = true;
      warn(" and t = " + time, "total probability");
    }
  }

  /** Warns if an order that is left out passes a tenth of the decay rate. */
  public void checkDecayRate(double decayRate, double nextOrder) {
    if (!warnedOfRate && doubtful(decayRate, nextOrder)) {
      warnedOfRate = true;
      warn("", "decay rate");
    }
  }

  /** Whether what is left out puts even the first digit of a value in doubt. */
  public static boolean doubtful(double value, double nextOrder) {
    return Math.abs(nextOrder) > TOLERATED_SHARE * Math.abs(value);
  }

  private void warn(String when, String quantity) {
    context.warn(
        "order "
            + order
            + " is not enough at recovery rate "
            + rate
            + when
            + ": an order left out passes a tenth of the "
            + quantity
            + "; raise the order or use solver exact");
  }
}
