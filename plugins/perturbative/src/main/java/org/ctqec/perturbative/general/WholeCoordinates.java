package org.ctqec.perturbative.general;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Channel;
import org.ctqec.krylov.Displacements;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.space.BlockVector;
import org.ctqec.krylov.space.Superoperator;

/** Whole operators, for a recovery whose range is larger than the code space. */
final class WholeCoordinates implements Coordinates {
  private final MasterEquation equation;
  private final int lastOrder;
  private final Superoperator recovery;
  private final Context preparation;

  WholeCoordinates(MasterEquation equation, int lastOrder, Context preparation) {
    this.equation = equation;
    this.lastOrder = lastOrder;
    this.preparation = preparation;
    Channel channel = (Channel) equation.problem().recovery().action();
    recovery = equation.space().channel(channel, preparation);
  }

  @Override
  public int lastOrder() {
    return lastOrder;
  }

  @Override
  public double[][] start() {
    return rows(equation.space().logicals().stream());
  }

  @Override
  public double[][] noise(double[][] rows) {
    return apply(equation.noise(), rows);
  }

  @Override
  public double[][] recovery(double[][] rows) {
    return apply(recovery, rows);
  }

  private double[][] apply(Superoperator map, double[][] rows) {
    return rows(Arrays.stream(rows).map(row -> map.apply(operator(row, preparation), preparation)));
  }

  private static double[][] rows(Stream<BlockVector> operators) {
    return operators
        .map(operator -> IntStream.range(0, operator.length()).mapToDouble(operator::get).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public double[][] deviation(double[][] change, Readout readout) {
    return new Displacements(equation, b -> operator(change[b], preparation)).deviation(readout);
  }

  @Override
  public BlockVector operator(double[] row, Context context) {
    BlockVector operator = equation.space().logicals().get(0).zero();
    for (int i = 0; i < row.length; i++) {
      operator.set(i, row[i]);
    }
    return operator;
  }
}
