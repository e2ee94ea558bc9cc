package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Schedule;

/**
 * With ε(τ) the mean loss after a wait τ, k recoveries and a further time u leave T = (1 −
 * ε(1/γ))^k (1 − ε(u)). At γ = 0 this serves for either schedule.
 */
final class PeriodicDynamics extends Dynamics {
  /** What rounding leaves of 1 − ε when it should be 0. */
  private static final double ROUNDING = 1e-13;

  private final double[] round;

  PeriodicDynamics(Evidence evidence, double rate) {
    super(evidence, rate);
    round = evidence.ladder().occupation(rate > 0 ? 1 / rate : 0);
  }

  @Override
  List<Loss> losses(double time, Readout readout) {
    Schedule.Rounds rounds = Schedule.Rounds.at(time, rate);
    double count = rounds.completed();
    double[] lastWait = evidence.ladder().occupation(rounds.elapsed());
    List<Loss> losses = new ArrayList<>();
    for (int mask = 0; mask < evidence.masks(); mask++) {
      double each = lossPerRound(mask);
      double last = Loss.dot(lastWait, evidence.profile(mask, readout));
      double lost = lossAfter(count, each);
      double slope = count == 0 ? 0 : count * (1 - lossAfter(count - 1, each)) * (1 - last);
      losses.add(
          Loss.of(
              mask,
              lost + (1 - lost) * last,
              Loss.scale(round, slope),
              Loss.scale(lastWait, 1 - lost),
              readout));
    }
    return losses;
  }

  private double lossPerRound(int mask) {
    return Math.min(2, Loss.dot(round, evidence.profile(mask, Readout.RECOVERY)));
  }

  private static double lossAfter(double rounds, double each) {
    return each < 1 ? -Math.expm1(rounds * Math.log1p(-each)) : 1 - Math.pow(1 - each, rounds);
  }

  /** −γ ln|1 − ε(1/γ)|. */
  @Override
  Decay decay(int mask) {
    if (rate == 0) {
      return new Decay(
          Loss.recovered(mask, evidence.ladder().gap(), new double[round.length]), true);
    }
    double each = lossPerRound(mask);
    double kept = Math.abs(1 - each);
    double error = ROUNDING + evidence.error(List.of(Loss.recovered(mask, each, round)));
    if (each > 0.5 && kept < SIGNIFICANT * error) {
      double bound = -rate * Math.log(Math.min(0.5, kept + 2 * error));
      return new Decay(Loss.recovered(mask, bound, Loss.scale(round, SIGNIFICANT * bound)), true);
    }
    double decay = -rate * (each < 1 ? Math.log1p(-each) : Math.log(kept));
    return new Decay(Loss.recovered(mask, decay, Loss.scale(round, rate / (1 - each))), false);
  }
}
