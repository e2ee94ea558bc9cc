package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.Map;

/** What the walks of a {@link Descent} say about the levels that it covers. */
final class Walks {
  private final Descent descent;
  private final Source source;
  private final Flips[] flips;

  /** The source is not read if the descent covers no level. */
  Walks(Descent descent, Source source) {
    this.descent = descent;
    this.source = source;
    flips = new Flips[descent.top()];
    double samples = (double) source.samples();
    double resolution = 1 / samples;
    for (int level = descent.top() - 1; level >= descent.bottom(); level--) {
      Tally.Entry[] byClass = byClass(level);
      Tally.Entry all = Arrays.stream(byClass).reduce(Tally.Entry.NONE, Tally.Entry::plus);
      if (all.weight() > 0) {
        resolution = all.squares() / all.weight() / samples;
      }
      flips[level] = new Flips(byClass, samples, resolution);
    }
  }

  private Tally.Entry[] byClass(int level) {
    Tally.Entry[] byClass = new Tally.Entry[descent.faults().classes()];
    Arrays.fill(byClass, Tally.Entry.NONE);
    source
        .tally()
        .entries()
        .forEach(
            (key, entry) -> {
              if (descent.level(key) == level) {
                byClass[descent.logicalClass(key)] = byClass[descent.logicalClass(key)].plus(entry);
              }
            });
    return byClass;
  }

  boolean cover(int level) {
    return descent.covers(level);
  }

  int classes() {
    return descent.faults().classes();
  }

  Flips flips(int level) {
    return flips[level];
  }

  /**
   * The variance of the mean of a sum over levels, from the scatter between groups of walks.
   *
   * @param values by level and logical class, for the levels that count
   */
  double variance(Map<Integer, double[]> values) {
    if (values.isEmpty()) {
      return 0;
    }
    double[] sums = new double[Descent.GROUPS];
    source
        .tally()
        .entries()
        .forEach(
            (key, entry) -> {
              double[] byClass = values.get(descent.level(key));
              if (byClass != null) {
                sums[descent.group(key)] += byClass[descent.logicalClass(key)] * entry.weight();
              }
            });
    double mean = Arrays.stream(sums).average().orElseThrow();
    double scatter = Arrays.stream(sums).map(sum -> (sum - mean) * (sum - mean)).sum();
    return scatter * sums.length / (sums.length - 1) / Math.pow((double) source.samples(), 2);
  }
}
