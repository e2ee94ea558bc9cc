package org.ctqec.montecarlo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Complex;

/**
 * Every recovery starts the ladder afresh. With E(z) the mean loss after a Poisson wait at rate z,
 * and B(z) the same under the read-out, 1 − T has the Laplace transform
 *
 * <pre>  (γE + sB) / (s (s + γE)),  with E and B at z = s + γ,</pre>
 *
 * in which nothing cancels however small the losses are. Its pole at s = −λ is the decay rate.
 */
final class PoissonDynamics extends Dynamics {
  private static final int BISECTIONS = 56;
  private static final double CLOSEST_TO_RATE = 1e-6;
  private static final double COMPLEX_STEP = 1e-7;

  PoissonDynamics(Evidence evidence, double rate) {
    super(evidence, rate);
  }

  @Override
  List<Loss> losses(double time, Readout readout) {
    if (time == 0) {
      return new PeriodicDynamics(evidence, 0).losses(0, readout);
    }
    Map<Complex, Transform> transforms = new HashMap<>();
    Function<Complex, Transform> atScaled =
        st -> transforms.computeIfAbsent(st, unused -> at(rate + st.re() / time, st.im() / time));
    return IntStream.range(0, evidence.masks())
        .mapToObj(mask -> new Inversion(mask, rate * time, readout, atScaled).loss())
        .toList();
  }

  private Transform at(double re, double im) {
    return evidence.ladder().transform(new Complex(re, im));
  }

  /** The least root of λ = γE(γ − λ). Past λ = γ the samples say nothing about it. */
  @Override
  Decay decay(int mask) {
    double[] profile = evidence.profile(mask, Readout.RECOVERY);
    double root = root(decay -> rate * at(rate - decay, 0).dot(profile).re() - decay);
    if (root < rate) {
      double z = rate - root;
      Transform near = at(z, COMPLEX_STEP * z);
      double slope = 1 + rate * near.dot(profile).im() / (COMPLEX_STEP * z);
      Loss found = Loss.recovered(mask, root, Loss.scale(near.re, rate / slope));
      return new Decay(found, z < root && z < SIGNIFICANT * evidence.error(List.of(found)));
    }
    return new Decay(Loss.recovered(mask, rate, Loss.scale(at(rate / 2, 0).re, rate)), true);
  }

  /** The first zero of a function that starts non-negative, or γ if it has none before. */
  private double root(DoubleUnaryOperator excess) {
    double low = 0;
    double high = Math.min(2 * excess.applyAsDouble(0), rate / 2);
    while (excess.applyAsDouble(high) > 0) {
      if (rate - high < CLOSEST_TO_RATE * rate) {
        return rate;
      }
      low = high;
      high = Math.min(2 * high, (high + rate) / 2);
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (excess.applyAsDouble(middle) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /**
   * The inverse transform for one logical Pauli. Time is the unit, so s stands for st and so on.
   */
  private final class Inversion {
    private final int mask;
    private final double rounds;
    private final Readout readout;
    private final Function<Complex, Transform> transforms;

    Inversion(int mask, double rounds, Readout readout, Function<Complex, Transform> transforms) {
      this.mask = mask;
      this.rounds = rounds;
      this.readout = readout;
      this.transforms = transforms;
    }

    Loss loss() {
      double value = 0;
      double[] byRounds = new double[evidence.ladder().levels()];
      double[] byLastWait = new double[byRounds.length];
      for (Bromwich.Node node : Bromwich.nodes(s -> image(new Complex(s, 0)).value.re())) {
        Image image = image(node.point());
        value += node.weight() * image.value.re();
        transforms.apply(node.point()).addTo(byRounds, image.byRounds.times(node.weight()));
        transforms.apply(node.point()).addTo(byLastWait, image.byLastWait.times(node.weight()));
      }
      return Loss.of(mask, Math.max(0, value), byRounds, byLastWait, readout);
    }

    private Image image(Complex s) {
      Transform transform = transforms.apply(s);
      Complex flips = transform.dot(evidence.profile(mask, Readout.RECOVERY)).times(rounds);
      Complex last = transform.dot(evidence.profile(mask, readout));
      Complex inverse = Transform.quotient(Complex.ONE, s.plus(flips));
      return new Image(
          Transform.quotient(flips, s).plus(last).times(inverse),
          Complex.ONE.plus(last.times(-1)).times(inverse.times(rounds)).times(inverse),
          inverse);
    }
  }

  /** The transform of 1 − T, and its derivatives by E and by B. */
  private record Image(Complex value, Complex byRounds, Complex byLastWait) {}
}
