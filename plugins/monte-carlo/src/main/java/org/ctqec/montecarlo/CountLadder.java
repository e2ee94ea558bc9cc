package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.ctqec.api.model.Complex;

/**
 * For jumps at any rates r_j, with sum Λ. Level m holds the errors of m jumps, each drawn with
 * probability r_j/Λ whatever the time. This runs up to M jumps. From there on, level M + k holds M
 * jumps and then those of a further time u_k, and times between the u_k are interpolated.
 */
final class CountLadder implements Ladder {
  private static final int MIXING_TIMES = 15;
  private static final int QUADRATURE_POINTS = 2048;

  private final double[] rates;
  private final double total;
  private final JumpDistribution jumps;
  private final int counted;

  /** Λu_k: a geometric grid from 0 until every jump is as likely odd as even. */
  private final double[] delays;

  /** The grid is spaced so that the error of interpolation is small beside the relative error. */
  CountLadder(double[] rates, double relativeError) {
    this.rates = rates;
    total = Arrays.stream(rates).sum();
    jumps = new JumpDistribution(rates);
    counted = Math.max(128, rates.length / 2);
    double step = Math.max(0.002, Math.min(0.04, Math.sqrt(relativeError) / 6));
    double longest = Math.min(1e30, MIXING_TIMES * total / (gap() / 2));
    delays = new double[2 + (int) (Math.log1p(longest) / step)];
    Arrays.setAll(delays, k -> Math.expm1(k * step));
  }

  @Override
  public String sortedBy() {
    return "number of jumps";
  }

  @Override
  public int levels() {
    return counted + delays.length;
  }

  @Override
  public int countedLevels() {
    return counted;
  }

  @Override
  public int mixedLevel() {
    return levels() - 1;
  }

  @Override
  public double gap() {
    return 2 * Arrays.stream(rates).min().orElseThrow();
  }

  @Override
  public double size(int level) {
    return level < counted
        ? Subsets.binomial(rates.length + level - 1, level)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void enumerate(int level, Subsets part, ObjDoubleConsumer<int[]> visitor) {
    part.forEach(level, rates.length, 0, error -> visitor.accept(error, multinomial(error)));
  }

  private double multinomial(int[] sorted) {
    double probability = 1;
    int repeats = 0;
    for (int i = 0; i < sorted.length; i++) {
      repeats = i > 0 && sorted[i] == sorted[i - 1] ? repeats + 1 : 1;
      probability *= rates[sorted[i]] / total * (i + 1) / repeats;
    }
    return probability;
  }

  @Override
  public Proposal proposal(int level, SplittableRandom random) {
    if (level < counted) {
      return jumps.proposal(level, random);
    }
    double delay = delays[level - counted] / total;
    return new Proposal() {
      @Override
      public int[] draw() {
        IntStream later =
            IntStream.range(0, rates.length)
                .filter(j -> 2 * random.nextDouble() < -Math.expm1(-2 * rates[j] * delay));
        IntStream first = IntStream.range(0, counted).map(i -> jumps.draw(random));
        return IntStream.concat(first, later).toArray();
      }

      @Override
      public int extend(int[] error) {
        return jumps.draw(random);
      }
    };
  }

  /** Poisson below M. The rest is spread over the grid by the time of the M-th jump. */
  @Override
  public double[] occupation(double time) {
    double mean = total * time;
    double[] occupation = new double[levels()];
    double logarithm = -mean;
    double below = 0;
    double above = 0;
    for (int m = 0; m < 3 * counted; m++) {
      if (m < counted) {
        occupation[m] = Math.exp(logarithm);
        below += occupation[m];
      } else {
        above += Math.exp(logarithm);
      }
      logarithm += Math.log(mean / (m + 1));
    }
    double tail = mean < counted ? above : 1 - below;
    if (tail > 0) {
      spread(tail, mean, occupation);
    }
    return occupation;
  }

  private void spread(double tail, double mean, double[] occupation) {
    double latest = Math.min(mean, counted + 12 * Math.sqrt(counted));
    double peak = Math.min(latest, counted - 1);
    double sum = 0;
    for (int point = 0; point < QUADRATURE_POINTS; point++) {
      double arrival = latest * (point + 0.5) / QUADRATURE_POINTS;
      double density = Math.exp((counted - 1) * Math.log(arrival / peak) - arrival + peak);
      double delay = Math.min(mean - arrival, delays[delays.length - 1]);
      int found = Arrays.binarySearch(delays, delay);
      int upper = Math.max(1, found < 0 ? -found - 1 : found);
      double fraction = (delay - delays[upper - 1]) / (delays[upper] - delays[upper - 1]);
      occupation[counted + upper - 1] += density * (1 - fraction);
      occupation[counted + upper] += density * fraction;
      sum += density;
    }
    for (int level = counted; level < occupation.length; level++) {
      occupation[level] *= tail / sum;
    }
  }

  /**
   * With q = Λ/(z + Λ), level m has (1 − q)q^m. Level M + k has q^M times the difference of two
   * ramps, which rise from 0 to 1 just before u_k and just after it.
   */
  @Override
  public Transform transform(Complex z) {
    Complex scaled = z.times(1 / total);
    Complex q = Transform.quotient(Complex.ONE, scaled.plus(Complex.ONE));
    Complex stay = scaled.times(q);
    Transform transform = new Transform(levels());
    Complex reached = Complex.ONE;
    for (int m = 0; m < counted; m++) {
      transform.set(m, reached.times(stay));
      reached = reached.times(q);
    }
    Complex ramp = reached;
    for (int k = 0; k < delays.length && ramp.abs() > 0; k++) {
      Complex next = Complex.ZERO;
      if (k + 1 < delays.length) {
        Complex exponent = scaled.times(delays[k] - delays[k + 1]);
        Complex change = expm1(exponent);
        next = reached.times(Transform.quotient(change, exponent));
        reached = reached.times(change.plus(Complex.ONE));
      }
      transform.set(counted + k, ramp.plus(next.times(-1)));
      ramp = next;
    }
    return transform;
  }

  private static Complex expm1(Complex x) {
    double growth = Math.expm1(x.re());
    double halfSine = Math.sin(x.im() / 2);
    return new Complex(
        growth - 2 * halfSine * halfSine * (1 + growth), (1 + growth) * Math.sin(x.im()));
  }
}
