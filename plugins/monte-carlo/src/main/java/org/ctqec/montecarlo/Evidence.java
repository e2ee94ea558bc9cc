package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.capability.Readout;

/**
 * The mean loss of each logical Pauli on each level, and the errors that follow for any quantity
 * computed from them. A level without samples borrows from the one below, with an error as large as
 * can be. Thread-safe.
 */
final class Evidence {
  private final Ladder ladder;
  private final Guarantees guarantees;
  private final List<Stratum> strata;
  private final Walks walks;
  private final double[][] recovered;
  private final double[][] bare;

  Evidence(Ladder ladder, Guarantees guarantees, List<Stratum> strata, Walks walks) {
    this.ladder = ladder;
    this.guarantees = guarantees;
    this.strata = strata;
    this.walks = walks;
    recovered = new double[masks()][strata.size()];
    bare = new double[masks()][strata.size()];
    for (int level = 0; level < strata.size(); level++) {
      Stratum stratum = strata.get(level);
      for (int mask = 0; mask < masks(); mask++) {
        boolean borrow = stratum.empty() && !descended(level);
        recovered[mask][level] = borrow ? recovered[mask][level - 1] : flips(level).loss(mask);
        bare[mask][level] = stratum.empty() ? 1 : stratum.bareLoss(mask);
      }
    }
  }

  Ladder ladder() {
    return ladder;
  }

  int masks() {
    return walks.classes();
  }

  /** The mean loss by level. Do not change it. */
  double[] profile(int mask, Readout readout) {
    return (readout == Readout.RECOVERY ? recovered : bare)[mask];
  }

  /** Whether it is proved, by argument or by enumeration, that recoveries never flip this Pauli. */
  boolean conserved(int mask) {
    return guarantees.floor(mask) == Guarantees.NEVER
        || (neverFlipped(mask) && strata.stream().allMatch(Stratum::exact));
  }

  /**
   * Whether the noise cannot flip this Pauli and no correction was seen to, even after much noise.
   */
  boolean seemsConserved(int mask) {
    return !guarantees.exposed(mask)
        && neverFlipped(mask)
        && !strata.get(ladder.mixedLevel()).empty();
  }

  private boolean neverFlipped(int mask) {
    return Arrays.stream(recovered[mask]).allMatch(loss -> loss == 0);
  }

  private boolean descended(int level) {
    return walks.cover(level) && !strata.get(level).exact();
  }

  private Flips flips(int level) {
    return descended(level) ? walks.flips(level) : strata.get(level).flips();
  }

  /** One standard error of the sum of these quantities. */
  double error(List<Loss> terms) {
    return Arrays.stream(errors(terms)).reduce(0, Math::hypot);
  }

  /** An upper bound, at 95% or better, on a quantity to which no sample has contributed. */
  double bound(Loss unseen) {
    return 3 * Arrays.stream(errors(List.of(unseen))).sum();
  }

  /** The standard error that each level's samples add to the sum, and last that of the descent. */
  double[] errors(List<Loss> terms) {
    double[] errors = new double[strata.size() + 1];
    // Variances of rates near 1e-200 would underflow, so they are taken in units of the largest
    // term.
    double unit = largestDerivative(terms);
    if (unit < Double.MIN_NORMAL) {
      return errors;
    }
    Map<Integer, double[]> walked = new HashMap<>();
    double walksBlindSpot = 0;
    for (int level = 0; level < strata.size(); level++) {
      if (strata.get(level).exact()) {
        continue;
      }
      Slopes slopes = slopes(terms, level, unit);
      if (descended(level)) {
        walked.put(level, slopes.recoveredByClass());
        walksBlindSpot = Math.hypot(walksBlindSpot, slopes.blindSpot(flips(level)));
        slopes = slopes.bareOnly();
      }
      errors[level] = unit * slopes.error(strata.get(level));
    }
    errors[strata.size()] = unit * Math.hypot(Math.sqrt(walks.variance(walked)), walksBlindSpot);
    return errors;
  }

  private double largestDerivative(List<Loss> terms) {
    double largest = 0;
    for (Loss term : terms) {
      for (int level = 0; level < strata.size(); level++) {
        if (!strata.get(level).exact()) {
          largest = Math.max(largest, Math.abs(uncertainSlope(term, level)));
          largest = Math.max(largest, Math.abs(term.bare[level]));
        }
      }
    }
    return largest;
  }

  /** Below its floor, a Pauli's loss is known to be 0. */
  private double uncertainSlope(Loss term, int level) {
    int jumps = level < ladder.countedLevels() ? level : Guarantees.NEVER - 1;
    return jumps < guarantees.floor(term.mask) ? 0 : term.recovered[level];
  }

  private Slopes slopes(List<Loss> terms, int level, double unit) {
    double[] byRecovered = new double[masks()];
    double[] byBare = new double[masks()];
    for (Loss term : terms) {
      byRecovered[term.mask] += uncertainSlope(term, level) / unit;
      byBare[term.mask] += term.bare[level] / unit;
    }
    return new Slopes(byRecovered, byBare);
  }
}
