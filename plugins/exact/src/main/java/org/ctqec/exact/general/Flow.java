package org.ctqec.exact.general;

import org.ctqec.api.Context;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;
import org.ctqec.krylov.matrix.Ladder;

/** Poisson or engineered recovery: the exponential of the reduced generator. */
final class Flow implements Approximation {
  private final MasterEquation equation;
  private final ReducedModel model;
  private final double addedRate;
  private final Ladder ladder;

  /** The added rate is γ if the model holds the noise alone, and 0 if it holds the recovery too. */
  Flow(MasterEquation equation, ReducedModel model, double addedRate) {
    this.equation = equation;
    this.model = model;
    this.addedRate = addedRate;
    ladder = Ladder.continuous(model.generator(addedRate), leadingPower(model));
  }

  /** A rotation of the logical state may come first, and the loss that it brings an order later. */
  static int leadingPower(ReducedModel model) {
    return model.depth().firstEscape() + 2;
  }

  @Override
  public ReducedModel model() {
    return model;
  }

  @Override
  public Snapshot at(double time, Context context) {
    double[][] change = ladder.advance(new double[model.logicals()][1], time);
    double[][] rounding = accumulated(model.drift(change, addedRate), ladder, time);
    return new ReducedSnapshot(equation, model, change, rounding, context);
  }

  /** Multiplies errors per unit of time, in place, by the time for which they add up. */
  static double[][] accumulated(double[][] drift, Ladder ladder, double time) {
    for (int a = 0; a < drift.length; a++) {
      double memory = ladder.memory(a, drift.length, time);
      for (double[] row : drift) {
        row[a] *= memory;
      }
    }
    return drift;
  }

  @Override
  public Modes modes() {
    return new Modes(
        model,
        model.generator(addedRate),
        change -> model.drift(change, addedRate),
        value -> -value.re());
  }
}
