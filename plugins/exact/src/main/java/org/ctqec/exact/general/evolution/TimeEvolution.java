package org.ctqec.exact.general.evolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.Readout;
import org.ctqec.exact.general.reduced.Accuracy;
import org.ctqec.exact.general.reduced.Approximation;
import org.ctqec.exact.general.reduced.Refinement;
import org.ctqec.exact.general.reduced.Snapshot;
import org.ctqec.exact.general.reduced.WholeSnapshot;
import org.ctqec.krylov.OperatorChanges;
import org.ctqec.krylov.OperatorEquation;
import org.ctqec.krylov.TopLevelScreen;
import org.jspecify.annotations.Nullable;

/**
 * The evolution at one γ. The basis grows until a few of the requested times have converged, and
 * every time is then checked as it is read. One that fails is integrated directly if that is within
 * reach; else it comes with a warning, or is refused.
 */
public final class TimeEvolution {
  /** A basis of up to this many vectors is always worth its cost. */
  private static final int CHEAP_SIZE = 160;

  /** By this multiple of 1/‖N‖, the noise has filled whatever levels it fills. */
  private static final double SETTLING = 100;

  private final OperatorEquation equation;
  private final Accuracy accuracy;
  private final double rate;
  private final Refinement refinement;
  private final List<Double> probes;
  private final Context context;
  private final TopLevelScreen truncation;
  private final Map<Double, Found> known = new HashMap<>();
  private final ConvergenceWarning convergence;
  private Refinement.@Nullable Result<Slices> probed;
  private @Nullable DirectIntegrator integrator;

  /** A slice, and the same on fewer levels. */
  private record Found(TimeSlice slice, TimeSlice previous) {}

  /** The slices at several times, which end at the first that calls for another approximation. */
  private record Slices(List<TimeSlice> all) implements Refinement.Bounded {
    @Override
    public boolean converged() {
      return all.isEmpty() || all.get(all.size() - 1).converged();
    }

    @Override
    public boolean needsDigits() {
      return all.stream().anyMatch(TimeSlice::needsDigits);
    }

    @Override
    public double error() {
      return all.stream().mapToDouble(TimeSlice::error).max().orElse(0);
    }
  }

  public TimeEvolution(
      OperatorEquation equation,
      double rate,
      Refinement refinement,
      List<Double> times,
      Context context) {
    this.equation = equation;
    accuracy = refinement.accuracy();
    this.rate = rate;
    this.refinement = refinement;
    probes = ProbeTimes.of(times);
    this.context = context;
    convergence = new ConvergenceWarning(accuracy, rate, context);
    truncation = new TopLevelScreen(equation, rate, context);
  }

  /** Finds the approximation that serves most of the requested times. */
  public Approximation converge() {
    return probed().approximation();
  }

  private Refinement.Result<Slices> probed() {
    if (probed == null) {
      probed = converge(probes);
    }
    return probed;
  }

  /** Stops where a larger basis would cost more than integrating to the first of these times. */
  private Refinement.Result<Slices> converge(List<Double> times) {
    return refinement.until(
        approximation -> slices(approximation, times),
        size ->
            size <= CHEAP_SIZE || times.isEmpty() || cost(size) < integrator().cost(times.get(0)));
  }

  private Slices slices(Approximation approximation, List<Double> times) {
    List<TimeSlice> all = new ArrayList<>();
    for (double time : times) {
      TimeSlice slice = slice(approximation.at(time, context), time);
      all.add(slice);
      if (!slice.converged()) {
        break;
      }
    }
    return new Slices(all);
  }

  /** About how many multiplications a basis of this size takes, with its exponentials. */
  private double cost(double size) {
    return size * size * (2.0 * equation.space().logicals().get(0).length() + 10 * size);
  }

  private DirectIntegrator integrator() {
    if (integrator == null) {
      integrator = new DirectIntegrator(equation, rate, context);
    }
    return integrator;
  }

  public ChannelEstimate transfer(double time, Readout readout) {
    Found found = at(time);
    return convergence.checked(
        found.slice.transfer(readout), found.previous.transfer(readout), time);
  }

  /** A quantity found from whole operators, whose error is at most that of all entries of T. */
  public Estimate estimate(double time, Readout readout, ToDoubleFunction<Snapshot> quantity) {
    double error = transfer(time, readout).error() * equation.logicalOperators();
    double value = quantity.applyAsDouble(at(time).slice.snapshot());
    return Estimate.of(value, error + 4 * Math.ulp(value));
  }

  /** The logical operators at one time, and a bound on the trace norm of the error in any state. */
  public record Operators(OperatorChanges changes, double error) {}

  /**
   * A state has weights that add up to d at most, on operators whose error in T is that of their
   * trace norm over √d. Rounding is bounded in another norm, which is smaller by the read-out's.
   */
  public Operators operators(double time) {
    Found found = at(time);
    ChannelEstimate bare = found.slice.bare();
    double error =
        Math.pow(equation.logicalOperators(), 0.75)
            * (bare.error() + equation.readoutNorm() * bare.rounding());
    convergence.checkState(bare, found.previous.bare(), error, time);
    return new Operators(found.slice.snapshot().changes(), error);
  }

  private Found at(double time) {
    Found found = known.get(time);
    if (found == null) {
      found = best(time);
      watchTopLevels(found.slice, time);
      // Whole operators are too large to keep for every time.
      if (!(found.slice.snapshot() instanceof WholeSnapshot)) {
        known.put(time, found);
      }
    }
    return found;
  }

  /** The top levels are weighed against the least loss of any logical Pauli. */
  private void watchTopLevels(TimeSlice slice, double time) {
    if (truncation.watching() && time > 0) {
      double loss = Math.max(slice.recovered().loss(), slice.recovered().error());
      for (double least : new double[] {slice.recovered().leastLoss(), slice.bare().leastLoss()}) {
        loss = least > 0 ? Math.min(loss, least) : loss;
      }
      watchTopLevels(slice, time, loss);
    }
  }

  private void watchTopLevels(TimeSlice slice, double time, double loss) {
    truncation.check(slice.snapshot().changes(), time, loss);
    truncation.checkBefore(time, loss, earlier -> converge().at(earlier, context).changes());
  }

  /** Watches the top levels for results that have no time, but a decay at this rate. */
  public void watchTopLevels(double decayRate) {
    if (decayRate == 0) {
      truncation.doubtAll();
    } else if (truncation.watching()) {
      double time = 1 / Math.max(decayRate, equation.noise().norm() / SETTLING);
      watchTopLevels(best(time).slice, time, decayRate * time);
    }
  }

  /**
   * Tries more levels and digits, unless the requested times already took all, and then integrates.
   */
  private Found best(double time) {
    TimeSlice slice = slice(converge().at(time, context), time);
    Found found = new Found(slice, slice);
    // The basis of the longest time can be too large for 32 digits, where that of this one is not.
    boolean moreDigits =
        slice.needsDigits()
            && (!probed().value().needsDigits() || slice.doubtful())
            && converge().model().equation() == equation;
    if (moreDigits || (!slice.converged() && probed().value().converged())) {
      Refinement.Result<Slices> result = converge(List.of(time));
      found =
          new Found(result.value().all.get(0), slice(result.previous().at(time, context), time));
    } else if (!slice.converged()) {
      found = new Found(slice, slice(probed().previous().at(time, context), time));
    }
    if (!found.slice.converged() && Double.isFinite(integrator().cost(time))) {
      TimeSlice direct = slice(integrator().at(time), time);
      return direct.error() < found.slice.error() ? new Found(direct, direct) : found;
    }
    return found;
  }

  /** Rounding in the part that recovery removes adds up until a recovery comes. */
  private TimeSlice slice(Snapshot snapshot, double time) {
    double roundings = equation.noise().norm() * Math.min(time, 1 / rate);
    return new TimeSlice(
        snapshot,
        new ChannelEstimate(snapshot, Readout.RECOVERY, roundings),
        new ChannelEstimate(snapshot, Readout.NONE, roundings),
        accuracy);
  }
}
