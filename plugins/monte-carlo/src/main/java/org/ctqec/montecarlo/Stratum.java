package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * What the samples of one level say. An error costs a logical Pauli a loss, 1 − T, of 2 if it flips
 * it and else 0. Without read-out, an error that trips a generator costs 1 instead.
 */
final class Stratum {
  private final Tally tally;

  /** Infinite for a level that was enumerated. */
  private final double samples;

  private final Flips flips;
  private final double[] bare;

  private Stratum(Tally tally, double samples, int classes) {
    this.tally = tally;
    this.samples = samples;
    double divisor = Double.isInfinite(samples) ? 1 : Math.max(1, samples);
    Tally.Entry[] byClass = new Tally.Entry[classes];
    Arrays.fill(byClass, Tally.Entry.NONE);
    double[] silent = new double[classes];
    double tripped = 0;
    for (Map.Entry<Integer, Tally.Entry> entry : tally.entries().entrySet()) {
      int logicalClass = entry.getKey() >> 1;
      byClass[logicalClass] = byClass[logicalClass].plus(entry.getValue());
      if (entry.getKey() % 2 == 1) {
        tripped += entry.getValue().weight();
      } else {
        silent[logicalClass] = entry.getValue().weight();
      }
    }
    flips = new Flips(byClass, divisor, resolution());
    bare = Parity.oddSums(silent);
    for (int mask = 0; mask < classes; mask++) {
      bare[mask] = (tripped + 2 * bare[mask]) / divisor;
    }
  }

  static Stratum enumerated(Tally probabilities, int classes) {
    return new Stratum(probabilities, Double.POSITIVE_INFINITY, classes);
  }

  static Stratum sampled(Tally tally, long samples, int classes) {
    return new Stratum(tally, (double) samples, classes);
  }

  boolean exact() {
    return Double.isInfinite(samples);
  }

  boolean empty() {
    return samples == 0;
  }

  /** What one more sample could add to a probability. */
  double resolution() {
    return 1 / Math.max(1, samples);
  }

  Flips flips() {
    return flips;
  }

  double bareLoss(int mask) {
    return bare[mask];
  }

  /** The variance of the sample mean of this function of the outcome. */
  double variance(IntToDoubleFunction value) {
    if (exact() || empty()) {
      return 0;
    }
    double mean = 0;
    double meanSquare = 0;
    for (Map.Entry<Integer, Tally.Entry> entry : tally.entries().entrySet()) {
      double here = value.applyAsDouble(entry.getKey());
      mean += here * entry.getValue().weight() / samples;
      meanSquare += here * here * entry.getValue().squares() / samples;
    }
    return Math.max(0, meanSquare - mean * mean) / (samples - 1);
  }
}
