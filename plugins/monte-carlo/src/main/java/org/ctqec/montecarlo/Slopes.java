package org.ctqec.montecarlo;

import java.util.Arrays;

/** The derivatives of a quantity by the mean losses on one level, for each logical Pauli. */
final class Slopes {
  private final double[] recovered;
  private final double[] bare;

  Slopes(double[] recovered, double[] bare) {
    this.recovered = recovered;
    this.bare = bare;
  }

  Slopes bareOnly() {
    return new Slopes(new double[recovered.length], bare);
  }

  /** What an error adds through recoveries, by the logical class that it leaves. */
  double[] recoveredByClass() {
    return Loss.scale(Parity.oddSums(recovered), 2);
  }

  /** What one more event would add, for the Paulis that have too few. */
  double blindSpot(Flips flips) {
    double sum = 0;
    for (int mask = 0; mask < recovered.length; mask++) {
      sum += Math.abs(recovered[mask]) * flips.blindSpot(mask);
    }
    return sum;
  }

  /** The standard error that this level's samples cause. */
  double error(Stratum stratum) {
    double[] afterRecovery = recoveredByClass();
    double[] silent = Parity.oddSums(bare);
    double tripped = Arrays.stream(bare).sum();
    double variance =
        stratum.variance(
            outcome ->
                afterRecovery[outcome >> 1]
                    + (outcome % 2 == 1 ? tripped : 2 * silent[outcome >> 1]));
    double bareBlindSpot = Arrays.stream(bare).map(Math::abs).sum() * stratum.resolution();
    return Math.hypot(Math.sqrt(variance), blindSpot(stratum.flips()) + bareBlindSpot);
  }
}
