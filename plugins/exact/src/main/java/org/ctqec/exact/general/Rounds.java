package org.ctqec.exact.general;

import java.util.function.ToDoubleFunction;
import org.ctqec.api.Context;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Schedule;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;
import org.ctqec.krylov.matrix.Ladder;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.krylov.space.Exponential;

/** Periodic recovery that leaves the code space: the model holds the change in one round. */
final class Rounds implements Approximation {
  /** A mode that loses more than e to the minus this in one round is wiped out, not decaying. */
  private static final double WIPED_OUT = 25;

  private final MasterEquation equation;
  private final ReducedModel model;
  private final double rate;
  private final Ladder powers;

  Rounds(MasterEquation equation, ReducedModel model, double rate) {
    this.equation = equation;
    this.model = model;
    this.rate = rate;
    powers = Ladder.discrete(model.generator(0));
  }

  /** The decay rate −γ ln|1 + f| of a mode that each round multiplies by 1 + f. */
  static ToDoubleFunction<Complex> decay(double rate) {
    return value -> {
      double exponent = -Math.log1p(Math.max(-1, 2 * value.re() + value.absSquared())) / 2;
      return exponent > WIPED_OUT ? Double.POSITIVE_INFINITY : rate * exponent;
    };
  }

  @Override
  public ReducedModel model() {
    return model;
  }

  @Override
  public Snapshot at(double time, Context context) {
    Schedule.Rounds rounds = Schedule.Rounds.at(time, rate);
    double[][] change = powers.advance(new double[model.logicals()][1], rounds.completed());
    double[][] rounding = Flow.accumulated(model.drift(change, 0), powers, rounds.completed());
    Snapshot last = new ReducedSnapshot(equation, model, change, rounding, context);
    return rounds.elapsed() == 0
        ? last
        : WholeSnapshot.after(
            last.displacements(),
            Matrices.norm(rounding),
            new Exponential(equation.noise(), rounds.elapsed()),
            context);
  }

  @Override
  public Modes modes() {
    return new Modes(model, model.generator(0), change -> model.drift(change, 0), decay(rate));
  }
}
