package org.ctqec.perturbative.pauli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.DecaySeries;
import org.ctqec.api.capability.ErrorProbabilities;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.solve.Solution;
import org.ctqec.perturbative.series.OmittedOrders;
import org.ctqec.perturbative.series.SlowestRate;
import org.ctqec.perturbative.series.TruncationWarning;
import org.ctqec.sectors.Mixture;
import org.ctqec.sectors.Sectors;
import org.ctqec.sectors.number.BigFloat;

/** The series of every sector at one γ. An uncertainty is that of {@link OmittedOrders}. */
final class PauliSolution
    implements Solution, LogicalDynamics, ErrorProbabilities, ChannelDistance, DecayRate {
  /**
   * The precision in which exact coefficients are summed. It leaves a double, and the difference
   * between two orders, right after 200 bits cancel.
   */
  private static final int DECAY_BITS = 256;

  private final Sectors sectors;
  private final MomentProducts products;
  private final boolean resum;
  private final double rate;
  private final Context context;
  private final TruncationWarning warning;

  PauliSolution(
      Sectors sectors, MomentProducts products, boolean resum, double rate, Context context) {
    this.sectors = sectors;
    this.products = products;
    this.resum = resum;
    this.rate = rate;
    this.context = context;
    warning = new TruncationWarning(context, products.order(), rate);
  }

  private SeriesAtTime at(double time) {
    return new SeriesAtTime(sectors.problem(), products, resum, rate, time);
  }

  /** The value at the order kept, and its uncertainty, given the value at any order. */
  private Estimate estimate(IntFunction<BigFloat> through) {
    return estimate(through, products.lastOrder() - products.order());
  }

  private Estimate estimate(IntFunction<BigFloat> through, int laterOrders) {
    BigFloat kept = through.apply(products.order());
    double value = finite(kept);
    return Estimate.of(
        value,
        OmittedOrders.uncertainty(
            value,
            laterOrders,
            more -> through.apply(products.order() + more).minus(kept).toDouble()));
  }

  private double finite(BigFloat value) {
    double rounded = value.toDouble();
    if (Double.isInfinite(rounded)) {
      throw new InputException(
          "the series diverges at recovery rate " + rate + "; use earlier times, or solver exact");
    }
    return rounded;
  }

  @Override
  public LogicalChannel channel(double time, Readout readout) {
    SeriesChannel channel = new SeriesChannel(at(time), readout);
    // At late times the next power of t outgrows the next order, so later orders count too.
    BigFloat loss = channel.fidelityLoss(products.order());
    double omitted = 0;
    for (int next = products.order() + 1; next <= products.lastOrder(); next++) {
      BigFloat step = channel.fidelityLoss(next).minus(channel.fidelityLoss(next - 1));
      omitted = Math.max(omitted, Math.abs(step.toDouble()));
    }
    warning.checkLoss(time, finite(loss), omitted);
    return channel;
  }

  /** The diagonal of T, less 1, at every order. */
  private final class SeriesChannel implements LogicalChannel {
    private final BigFloat[][] changes = new BigFloat[sectors.problem().paulis()][];

    SeriesChannel(SeriesAtTime atTime, Readout readout) {
      for (int pauli = 0; pauli < changes.length; pauli++) {
        changes[pauli] =
            atTime.changes(
                products.moments(sectors.recovered(pauli)),
                products.moments(sectors.observed(pauli, readout, context)));
      }
    }

    @Override
    public double entry(int output, int input) {
      return output == input ? finite(BigFloat.ONE.plus(changes[input][products.order()])) : 0;
    }

    @Override
    public double loss(int pauli) {
      return finite(changes[pauli][products.order()].negate());
    }

    @Override
    public OptionalDouble uncertainty(List<Weight> combination) {
      return estimate(order -> combine(combination, order)).uncertainty();
    }

    private BigFloat combine(List<Weight> combination, int order) {
      BigFloat sum = BigFloat.ZERO;
      for (Weight weight : combination) {
        if (weight.output() == weight.input()) {
          sum =
              sum.plus(
                  changes[weight.input()][order].times(
                      BigFloat.of(weight.coefficient(), BigFloat.DOUBLE_PRECISION)));
        }
      }
      return sum;
    }

    /** One minus the average fidelity (tr T + d T[I,I]) / (d (d + 1)). */
    BigFloat fidelityLoss(int order) {
      int dimension = 1 << sectors.problem().code().logicalQubits();
      BigFloat sum = changes[0][order].times(dimension);
      for (BigFloat[] change : changes) {
        sum = sum.plus(change[order]);
      }
      return sum.over(-dimension * (dimension + 1));
    }

    BigFloat squaredDistance(int order) {
      BigFloat sum = BigFloat.ZERO;
      for (BigFloat[] change : changes) {
        sum = sum.plus(change[order].times(change[order]));
      }
      return sum;
    }
  }

  @Override
  public Estimate probability(PauliString error, double time) {
    SeriesAtTime atTime = at(time);
    Map<Mixture, Mixture> undone = sectors.afterUndoing(error, context);
    Estimate found =
        estimate(
            order -> {
              BigFloat sum = BigFloat.ZERO;
              for (Map.Entry<Mixture, Mixture> part : undone.entrySet()) {
                List<BigInteger> observed = products.moments(part.getValue());
                BigFloat change = atTime.changes(products.moments(part.getKey()), observed)[order];
                sum =
                    sum.plus(change)
                        .plus(BigFloat.of(observed.get(0), 0, BigFloat.DOUBLE_PRECISION));
              }
              return sum.scale(-2 * sectors.problem().code().logicalQubits());
            });
    // An error can lie beyond the orders looked at. A flip of probability p moves T by 2p.
    double flips = furthestMove(atTime) / 2;
    double moved = found.uncertainty().orElse(0);
    warning.checkProbability(time, Math.max(moved, flips));
    // The chances of a jump since the last recovery, and of more than orders are looked at.
    double jump = Math.min(1, sectors.problem().scale().scaledTime(Math.min(time, 1 / rate)));
    double moreJumps = Math.pow(jump, products.lastOrder() + 1);
    double size = Math.abs(found.value());
    if (size <= moved + Math.ulp(flips)) {
      return Estimate.of(found.value(), Math.max(moved, Math.max(flips, moreJumps)));
    }
    // A weak jump may cause at once an error that strong ones cause more often, after a flip.
    double unseen = Math.max(flips * jump, moreJumps);
    return TruncationWarning.doubtful(size, unseen)
        ? Estimate.of(found.value(), Math.max(moved, unseen))
        : found;
  }

  /** The most that later orders move an entry of T with read-out. */
  private double furthestMove(SeriesAtTime atTime) {
    double furthest = 0;
    for (Mixture sector : sectors.distinct().keySet()) {
      BigFloat[] changes = atTime.changes(products.moments(sector), products.moments(sector));
      for (int next = products.order() + 1; next <= products.lastOrder(); next++) {
        BigFloat move = changes[next].minus(changes[products.order()]);
        furthest = Math.max(furthest, Math.abs(move.toDouble()));
      }
    }
    return furthest;
  }

  @Override
  public Estimate distance(double time, Readout readout) {
    SeriesAtTime atTime = at(time);
    SeriesChannel channel = new SeriesChannel(atTime, readout);
    Estimate found = estimate(order -> channel.squaredDistance(order).sqrt());
    if (readout == Readout.NONE) {
      // Whole operators cost much at high orders, where only their logical part grows with t.
      Estimate whole = estimate(order -> squaredBareDistance(atTime, order).sqrt(), 1);
      double[] moves = {whole.uncertainty().orElse(0), found.uncertainty().orElse(0)};
      found =
          Estimate.of(
              whole.value(),
              OmittedOrders.uncertainty(whole.value(), moves.length, more -> moves[more - 1]));
    }
    // A norm stays where it is if later orders only turn the sign of an entry.
    warning.checkDistance(
        time, found.value(), Math.max(found.uncertainty().orElse(0), furthestMove(atTime)));
    return found;
  }

  /** The coefficient of σg changes by Σ_a X_a (−μ)^a, whose mean square is Σ_ab X_a X_b F_(a+b). */
  private BigFloat squaredBareDistance(SeriesAtTime atTime, int order) {
    BigFloat sum = BigFloat.ZERO;
    for (int pauli = 0; pauli < sectors.problem().paulis(); pauli++) {
      BigFloat[] x = new BigFloat[order + 1];
      for (int a = 0; a <= order; a++) {
        List<BigInteger> power =
            new ArrayList<>(Collections.nCopies(products.lastOrder() + 1, BigInteger.ZERO));
        power.set(a, BigInteger.ONE);
        x[a] = atTime.changes(products.moments(sectors.recovered(pauli)), power)[order];
      }
      List<BigInteger> moments =
          products.doubleMoments(sectors.observed(pauli, Readout.NONE, context));
      for (int a = 0; a <= order; a++) {
        for (int b = 0; b <= order; b++) {
          BigInteger moment = moments.get(a + b);
          sum = sum.plus(x[a].times(x[b]).times(BigFloat.of(moment, 0, moment.bitLength() + 1)));
        }
      }
    }
    return sum;
  }

  @Override
  public double leadingNorm(Readout readout) {
    return sectors.leadingNorm(readout, context);
  }

  /** The slowest of the sectors that decay at all, each summed through the order. */
  @Override
  public Estimate decayRate() {
    if (rate == 0) {
      throw new InputException("the series for the decay rate needs a recovery rate above 0");
    }
    Estimate slowest = Estimate.of(0, 0);
    double least = Double.POSITIVE_INFINITY;
    List<Estimate> rates = new ArrayList<>();
    for (Mixture sector : sectors.distinct().keySet()) {
      if (!sector.isConstant()) {
        List<DecaySeries.Fraction> series = products.decaySeries(sector);
        int first = Math.max(products.order(), sector.leadingOrder());
        BigFloat value = decayThrough(series, first);
        BigFloat next = decayThrough(series, Math.min(first + 1, series.size())).minus(value);
        double size = Math.abs(value.toDouble());
        rates.add(
            Estimate.of(
                Math.min(size, Double.MAX_VALUE),
                Math.min(Math.abs(next.toDouble()), Double.MAX_VALUE)));
        if (size <= least) {
          least = size;
          slowest = estimate(order -> decayThrough(series, order));
        }
      }
    }
    slowest = SlowestRate.among(slowest, rates);
    warning.checkDecayRate(slowest.value(), slowest.uncertainty().orElse(0));
    return slowest;
  }

  /** Term j of the series is of order j + 1 in the noise. */
  private BigFloat decayThrough(List<DecaySeries.Fraction> series, int order) {
    BigFloat gamma = BigFloat.of(rate, DECAY_BITS);
    BigFloat sum = BigFloat.ZERO;
    for (int j = order - 1; j >= 0; j--) {
      BigFloat term = BigFloat.of(series.get(j).numerator(), 0, DECAY_BITS);
      sum =
          sum.over(gamma).plus(term.over(BigFloat.of(series.get(j).denominator(), 0, DECAY_BITS)));
    }
    return sum;
  }
}
