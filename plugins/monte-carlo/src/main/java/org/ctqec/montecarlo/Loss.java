package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.List;
import org.ctqec.api.capability.Readout;

/**
 * A quantity that belongs to one logical Pauli, with its derivatives by that Pauli's mean loss on
 * each level. These carry the sampling error over to it.
 */
final class Loss {
  final int mask;
  final double value;

  /** By the losses after a recovery. */
  final double[] recovered;

  /** By the losses without read-out. */
  final double[] bare;

  Loss(int mask, double value, double[] recovered, double[] bare) {
    this.mask = mask;
    this.value = value;
    this.recovered = recovered;
    this.bare = bare;
  }

  /** Where the derivatives by the last, unfinished wait go depends on the read-out. */
  static Loss of(int mask, double value, double[] byRounds, double[] byLastWait, Readout readout) {
    if (readout == Readout.NONE) {
      return new Loss(mask, value, byRounds, byLastWait);
    }
    double[] both = new double[byRounds.length];
    Arrays.setAll(both, level -> byRounds[level] + byLastWait[level]);
    return recovered(mask, value, both);
  }

  static Loss recovered(int mask, double value, double[] derivatives) {
    return new Loss(mask, value, derivatives, new double[derivatives.length]);
  }

  Loss times(double factor) {
    return new Loss(mask, factor * value, scale(recovered, factor), scale(bare, factor));
  }

  static double sum(List<Loss> terms) {
    return terms.stream().mapToDouble(term -> term.value).sum();
  }

  static double[] scale(double[] values, double factor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * values[i];
    }
    return scaled;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
