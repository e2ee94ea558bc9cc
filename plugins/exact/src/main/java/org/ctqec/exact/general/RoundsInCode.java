package org.ctqec.exact.general;

import org.ctqec.api.Context;
import org.ctqec.api.model.Schedule;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;
import org.ctqec.krylov.matrix.Ladder;
import org.ctqec.krylov.matrix.Matrices;
import org.jspecify.annotations.Nullable;

/** Periodic recovery into the code space: a round is a d² × d² matrix, raised to a power. */
final class RoundsInCode implements Approximation {
  private final MasterEquation equation;
  private final ReducedModel model;
  private final double rate;
  private final Ladder noise;
  private @Nullable Round round;

  /** One round: how it changes the logical operators, and the rounding error that it adds. */
  private final class Round {
    final double[][] change;
    final double[][] rounding;
    final Ladder powers;

    Round() {
      double[][] before = noise.advance(new double[model.logicals()][1], 1 / rate);
      change = model.recovered(before);
      rounding = Flow.accumulated(model.drift(before, rate), noise, 1 / rate);
      powers = Ladder.discrete(change);
    }
  }

  RoundsInCode(MasterEquation equation, ReducedModel model, double rate) {
    this.equation = equation;
    this.model = model;
    this.rate = rate;
    noise = Ladder.continuous(model.generator(0), Flow.leadingPower(model));
  }

  @Override
  public ReducedModel model() {
    return model;
  }

  /** Made on demand, since the first recovery may lie far beyond every time that is asked for. */
  private Round round() {
    if (round == null) {
      round = new Round();
    }
    return round;
  }

  @Override
  public Snapshot at(double time, Context context) {
    Schedule.Rounds rounds = Schedule.Rounds.at(time, rate);
    double[][] change = new double[model.logicals()][1];
    if (rounds.completed() > 0) {
      change = round().powers.advance(change, rounds.completed());
    }
    change = noise.advance(change, rounds.elapsed());
    double[][] rounding = Flow.accumulated(model.drift(change, 0), noise, rounds.elapsed());
    if (rounds.completed() > 0) {
      double[][] each = Matrices.scaled(1, round().rounding);
      Matrices.add(1, Flow.accumulated(each, round().powers, rounds.completed()), rounding);
    }
    return new ReducedSnapshot(equation, model, change, rounding, context);
  }

  @Override
  public Modes modes() {
    return new Modes(model, round().change, change -> round().rounding, Rounds.decay(rate));
  }
}
