package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** How often the errors of one level flip each logical Pauli, as far as the samples can tell. */
final class Flips {
  /** With fewer events than this, their scatter says too little about the standard error. */
  private static final int FEW = 5;

  private final double[] losses;
  private final double[] blindSpots;

  /**
   * Sums up the events.
   *
   * @param resolution what one more event could add to a probability
   */
  Flips(Tally.Entry[] byClass, double samples, double resolution) {
    double[] weights = oddSums(byClass, Tally.Entry::weight);
    double[] squares = oddSums(byClass, Tally.Entry::squares);
    double[] counts = oddSums(byClass, entry -> (double) entry.count());
    losses = new double[byClass.length];
    blindSpots = new double[byClass.length];
    for (int mask = 1; mask < byClass.length; mask++) {
      losses[mask] = 2 * weights[mask] / samples;
      boolean enough =
          weights[mask] * weights[mask] > FEW * squares[mask] && samples - counts[mask] >= FEW;
      blindSpots[mask] = enough ? 0 : 2 * resolution;
    }
  }

  private static double[] oddSums(Tally.Entry[] byClass, ToDoubleFunction<Tally.Entry> part) {
    return Parity.oddSums(Arrays.stream(byClass).mapToDouble(part).toArray());
  }

  /** The mean loss after a recovery: twice the chance of a flip. */
  double loss(int mask) {
    return losses[mask];
  }

  /** The loss that one more event would add, where there are too few to rely on; else 0. */
  double blindSpot(int mask) {
    return blindSpots[mask];
  }
}
