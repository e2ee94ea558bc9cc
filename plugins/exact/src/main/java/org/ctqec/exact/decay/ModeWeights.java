package org.ctqec.exact.decay;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay;

/**
 * The groups of modes in one T[σ,σ], as far as {@link LogicalDecay} takes them.
 *
 * @param index the place of the leading group in the list
 * @param complete whether the groups that are missing from the list cannot lead
 */
public record ModeWeights(int index, double weight, double nextWeight, boolean complete) {
  /** The share of the largest weight at which {@link LogicalDecay} stops taking modes. */
  private static final double LEFT_OVER = 0.1;

  /** A mode up to this many times as fast as another still acts during the other's lifetime. */
  private static final double ALIKE = 4;

  /** From groups that are listed slowest first, and the sum of the w in each. */
  public static <T> ModeWeights of(List<T> groups, ToDoubleFunction<T> weights) {
    int index = 0;
    double largest = 0;
    double second = 0;
    double rest = 1;
    for (int i = 0; i < groups.size() && Math.abs(rest) >= LEFT_OVER * largest; i++) {
      double weight = weights.applyAsDouble(groups.get(i));
      rest -= weight;
      second = Math.max(second, Math.min(largest, Math.abs(weight)));
      if (Math.abs(weight) > largest) {
        largest = Math.abs(weight);
        index = i;
      }
    }
    return new ModeWeights(
        index, largest, Math.max(second, Math.abs(rest)), Math.abs(rest) < LEFT_OVER * largest);
  }

  /**
   * Also holds against the leader each later group that is not much faster, since weights of both
   * signs can add up to 1 by chance before the modes that matter have ended.
   */
  public <T> ModeWeights withRivals(
      List<T> groups, ToDoubleFunction<T> weights, ToDoubleFunction<T> rates) {
    double fastest = ALIKE * rates.applyAsDouble(groups.get(index));
    double next = nextWeight;
    for (T group : groups.subList(index + 1, groups.size())) {
      if (rates.applyAsDouble(group) <= fastest) {
        next = Math.max(next, Math.abs(weights.applyAsDouble(group)));
      }
    }
    return new ModeWeights(index, weight, next, complete);
  }

  /** The leading mode, given its rate and frequency. */
  public LogicalDecay.LeadingMode mode(Estimate rate, double frequency) {
    return new LogicalDecay.LeadingMode(rate, Math.abs(frequency), weight, nextWeight);
  }
}
