package org.ctqec.exact.general;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Schedule;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.Truncation;
import org.jspecify.annotations.Nullable;

/**
 * The evolution at one γ. The basis grows until a few of the requested times have converged, and
 * every time is then checked as it is read. One that fails is integrated directly if that is within
 * reach; else it comes with a warning, or is refused.
 */
final class Trajectory {
  private static final int MAX_PROBES = 4;

  /** A basis of up to this many vectors is always worth its cost. */
  private static final int CHEAP_SIZE = 160;

  /** By this multiple of 1/‖N‖, the noise has filled whatever levels it fills. */
  private static final double SETTLING = 100;

  /** The evolution up to one time. */
  private record Moment(Refinement.Pair<Snapshot> snapshots, Transfer recovered, Transfer bare) {
    Transfer transfer(Readout readout) {
      return readout == Readout.NONE ? bare : recovered;
    }

    boolean converged(Accuracy accuracy) {
      return recovered.converged(accuracy) && bare.converged(accuracy);
    }

    double error() {
      return Math.max(recovered.error(), bare.error());
    }
  }

  private final MasterEquation equation;
  private final Accuracy accuracy;
  private final double rate;
  private final Refinement refinement;
  private final List<Double> probes;
  private final Context context;
  private final Truncation truncation;
  private final Map<Double, List<Transfer>> transfers = new HashMap<>();
  private Refinement.@Nullable Pair<Approximation> approximations;
  private @Nullable Stride stride;
  private boolean warned;

  Trajectory(
      MasterEquation equation,
      Accuracy accuracy,
      double rate,
      Refinement refinement,
      List<Double> times,
      Context context) {
    this.equation = equation;
    this.accuracy = accuracy;
    this.rate = rate;
    this.refinement = refinement;
    probes = probes(times);
    this.context = context;
    truncation = new Truncation(equation, context);
  }

  /** Finds the approximations that serve the requested times. */
  Refinement.Pair<Approximation> converge() {
    if (approximations == null) {
      approximations = converge(probes);
    }
    return approximations;
  }

  /** Stops where a larger basis would cost more than integrating to the first of these times. */
  private Refinement.Pair<Approximation> converge(List<Double> times) {
    return refinement.until(
        approximation -> approximation,
        pair -> agree(pair, times),
        size -> size <= CHEAP_SIZE || times.isEmpty() || cost(size) < stride().cost(times.get(0)));
  }

  private boolean agree(Refinement.Pair<Approximation> pair, List<Double> times) {
    for (double time : times) {
      if (!moment(pair, time).converged(accuracy)) {
        return false;
      }
    }
    return true;
  }

  /** The longest time first, then some that are each at most a quarter of the one before. */
  private static List<Double> probes(List<Double> times) {
    List<Double> probes = new ArrayList<>();
    for (double time : new TreeSet<>(times).descendingSet()) {
      if (probes.isEmpty() || (time > 0 && time <= probes.get(probes.size() - 1) / 4)) {
        probes.add(time);
      }
    }
    int step = (probes.size() + MAX_PROBES - 1) / MAX_PROBES;
    List<Double> spread = new ArrayList<>();
    for (int i = 0; i < probes.size(); i += step) {
      spread.add(probes.get(i));
    }
    return spread;
  }

  /** About how many multiplications a basis of this size takes, with its exponentials. */
  private double cost(double size) {
    return size * size * (2.0 * equation.space().logicals().get(0).length() + 10 * size);
  }

  private Stride stride() {
    if (stride == null) {
      stride = new Stride(equation, rate, context);
    }
    return stride;
  }

  Transfer transfer(double time, Readout readout) {
    List<Transfer> both = transfers.get(time);
    if (both == null) {
      Moment moment = at(time);
      both = List.of(moment.recovered(), moment.bare());
      transfers.put(time, both);
    }
    return checked(both.get(readout == Readout.NONE ? 1 : 0), time);
  }

  /** A quantity found from whole operators, with its error. */
  Estimate estimate(double time, Readout readout, ToDoubleFunction<Snapshot> quantity) {
    Moment moment = at(time);
    Transfer transfer = checked(moment.transfer(readout), time);
    Refinement.Pair<Double> values = moment.snapshots().map(quantity::applyAsDouble);
    return Estimate.of(
        values.fine(), Math.abs(values.fine() - values.coarse()) + transfer.rounding());
  }

  private Moment at(double time) {
    Moment moment = best(time);
    if (truncation.watching()) {
      double loss = moment.recovered().loss();
      truncation.check(moment.snapshots().fine().displacements(), loss);
      // A periodic recovery empties the top levels, so the end of a round is looked at too.
      if (equation.problem().recovery().schedule() == Schedule.PERIODIC && rate * time >= 1) {
        truncation.check(best(0.999 / rate).snapshots().fine().displacements(), loss);
      }
    }
    return moment;
  }

  /** Warns of a truncated mode for results that have no time, but a decay at this rate. */
  void watchTopLevels(double decayRate) {
    if (truncation.watching()) {
      at(1 / Math.max(decayRate, (equation.noise().norm() + Double.MIN_NORMAL) / SETTLING));
    }
  }

  /** Tries more levels, unless the requested times already took all, and then integrates. */
  private Moment best(double time) {
    Moment moment = moment(converge(), time);
    if (!moment.converged(accuracy) && agree(converge(), probes)) {
      moment = moment(converge(List.of(time)), time);
    }
    if (!moment.converged(accuracy) && Double.isFinite(stride().cost(time))) {
      Moment direct = compare(Refinement.Pair.exact(stride().at(time)), time);
      return direct.error() < moment.error() ? direct : moment;
    }
    return moment;
  }

  private Moment moment(Refinement.Pair<Approximation> pair, double time) {
    return compare(pair.map(approximation -> approximation.at(time, context)), time);
  }

  /** Rounding in the part that recovery removes adds up until a recovery comes. */
  private Moment compare(Refinement.Pair<Snapshot> snapshots, double time) {
    double precision = 0x1p-53 * (32 + equation.noise().norm() * Math.min(time, 1 / rate));
    return new Moment(
        snapshots,
        new Transfer(snapshots, Readout.RECOVERY, precision),
        new Transfer(snapshots, Readout.NONE, precision));
  }

  private Transfer checked(Transfer transfer, double time) {
    boolean converged = transfer.converged(accuracy);
    if (!converged && accuracy.useless(transfer.error(), Math.min(1, transfer.loss()))) {
      throw new InputException(
          "exact did not converge at recovery rate "
              + rate
              + " and t = "
              + time
              + " within the memory available; raise the rate, shorten the times or add memory");
    }
    if (!warned && (!converged || accuracy.doubtful(transfer.error(), transfer.loss()))) {
      warned = true;
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s and t = %s, %s: a loss of %.3g is uncertain by %.1g",
              rate,
              time,
              converged ? "rounding limits the result" : "the Krylov space did not converge",
              transfer.loss(),
              transfer.error()));
    }
    return transfer;
  }
}
