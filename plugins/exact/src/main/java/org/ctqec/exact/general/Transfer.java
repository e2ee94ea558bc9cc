package org.ctqec.exact.general;

import java.util.List;
import java.util.OptionalDouble;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.matrix.Matrices;

/** The logical channel at one time, with the errors of truncation and of rounding kept apart. */
final class Transfer implements LogicalChannel {
  private final double[][] deviation;
  private final double[][] truncation;
  private final double[][] rounding;
  private final double loss;

  /** {@code precision} is the share of an entry that the arithmetic may have spoilt. */
  Transfer(Refinement.Pair<Snapshot> snapshots, Readout readout, double precision) {
    Refinement.Pair<double[][]> deviations = snapshots.map(each -> each.deviation(readout));
    deviation = deviations.fine();
    int size = deviation.length;
    double largest = 0;
    for (int a = 0; a < size; a++) {
      largest = Math.max(largest, Math.abs(deviation[a][a]));
    }
    loss = largest;
    truncation = new double[size][size];
    rounding = new double[size][size];
    for (int b = 0; b < size; b++) {
      for (int a = 0; a < size; a++) {
        // A basis that is too small can make the reduced generator unstable.
        boolean bounded = Math.abs(deviation[b][a]) <= 2.001;
        double difference = Math.abs(deviation[b][a] - deviations.coarse()[b][a]);
        truncation[b][a] = bounded && difference <= 4 ? difference : 4;
        rounding[b][a] =
            Math.min(snapshots.fine().rounding(b, a), snapshots.coarse().rounding(b, a))
                + precision * size(b, a);
      }
    }
  }

  /** The scale on which an entry's error counts. */
  private double size(int input, int output) {
    return Math.max(loss, Math.abs(deviation[input][output]));
  }

  /** Whether more levels would not help. */
  boolean converged(Accuracy accuracy) {
    for (int b = 0; b < deviation.length; b++) {
      for (int a = 0; a < deviation.length; a++) {
        double allowed = accuracy.allowed(size(b, a)) + Math.min(1e-3, 4 * rounding[b][a]);
        if (!(truncation[b][a] <= allowed)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The largest 1 − T[a,a] in size. */
  double loss() {
    return loss;
  }

  /** The largest error of a loss. */
  double error() {
    double error = 0;
    for (int a = 0; a < deviation.length; a++) {
      error = Math.max(error, truncation[a][a] + rounding[a][a]);
    }
    return error;
  }

  /** The Frobenius norm of the rounding errors. */
  double rounding() {
    return Matrices.length(rounding);
  }

  @Override
  public double entry(int output, int input) {
    return deviation[input][output] + (output == input ? 1 : 0);
  }

  @Override
  public double loss(int pauli) {
    return 0 - deviation[pauli][pauli];
  }

  @Override
  public OptionalDouble uncertainty(List<Weight> combination) {
    double sum = 0;
    for (Weight weight : combination) {
      int b = weight.input();
      int a = weight.output();
      sum += Math.abs(weight.coefficient()) * (truncation[b][a] + rounding[b][a]);
    }
    return OptionalDouble.of(sum);
  }
}
