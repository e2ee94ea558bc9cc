package org.ctqec.exact.general;

import org.ctqec.api.Context;
import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.Displacements;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;

/** A snapshot in the coordinates of a reduced model. */
final class ReducedSnapshot implements Snapshot {
  private final ReducedModel model;
  private final double[][] change;
  private final double[][] rounding;
  private final Displacements displacements;

  ReducedSnapshot(
      MasterEquation equation,
      ReducedModel model,
      double[][] change,
      double[][] rounding,
      Context context) {
    this.model = model;
    this.change = change;
    this.rounding = rounding;
    displacements =
        new Displacements(
            equation, input -> model.operator(model.orthonormal(change[input]), context));
  }

  @Override
  public double[][] deviation(Readout readout) {
    return model.deviation(change, readout);
  }

  @Override
  public double rounding(int input, int output) {
    return rounding[input][output];
  }

  @Override
  public Displacements displacements() {
    return displacements;
  }
}
