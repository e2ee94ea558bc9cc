package org.ctqec.perturbative.general;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.perturbative.series.DysonWeights;

/**
 * The words of {@link DysonWeights} applied to the logical operators, summed by their order m and
 * their number p of recoveries. A word ends in N or in R∘N, so
 *
 * <pre>V(p, m) = N V(p, m − 1) + R N V(p − 1, m − 1).</pre>
 *
 * N is taken in a unit near its own norm, so that no power overflows. Thread-safe.
 */
final class Words {
  private final MasterEquation equation;
  private final Coordinates coordinates;
  private final double unit;

  /** V at [m][p], up to the last p at which it is not zero. */
  private final List<List<double[][]>> sums = new ArrayList<>();

  Words(MasterEquation equation, Coordinates coordinates) {
    this.equation = equation;
    this.coordinates = coordinates;
    double norm = equation.noise().norm();
    unit = norm == 0 ? 1 : Math.scalb(1.0, Math.getExponent(norm));
    sums.add(List.<double[][]>of(coordinates.start()));
    for (int m = 1; m <= coordinates.lastOrder(); m++) {
      sums.add(next(sums.get(m - 1)));
    }
  }

  private List<double[][]> next(List<double[][]> shorter) {
    List<double[][]> longer = new ArrayList<>();
    double[][] recovered = {};
    for (double[][] sum : shorter) {
      double[][] moved = noise(sum);
      double[][] earlier = recovered;
      recovered = coordinates.recovery(moved);
      longer.add(Matrices.add(1, earlier, moved));
    }
    if (Matrices.norm(recovered) > 0) {
      longer.add(recovered);
    }
    return longer;
  }

  private double[][] noise(double[][] rows) {
    return Matrices.scaled(1 / unit, coordinates.noise(rows));
  }

  MasterEquation equation() {
    return equation;
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** The series of the change of the logical operators under Poisson recovery. */
  MatrixSeries change(double rate, double time) {
    int last = coordinates.lastOrder();
    DysonWeights weights = DysonWeights.of(rate / unit, time * unit, last);
    double[][] start = sums.get(0).get(0);
    MatrixSeries change = MatrixSeries.zero(last, start.length, start[0].length);
    for (int m = 1; m <= last; m++) {
      for (int p = 0; p < sums.get(m).size(); p++) {
        if (Matrices.norm(sums.get(m).get(p)) > 0) {
          Matrices.add(weights.weight(p, m), sums.get(m).get(p), change.term(m));
        }
      }
    }
    return change;
  }

  /**
   * The series of the generator S of the slow subspace, whose rows are U = [I Z]. Order by order,
   * U·N − γ[0 Z] = S·U. Needs {@link ReducedCoordinates}.
   */
  MatrixSeries slowGenerator(double rate) {
    int size = equation.logicalOperators();
    MatrixSeries generator = MatrixSeries.zero(coordinates.lastOrder(), size, size);
    List<double[][]> rows = new ArrayList<>();
    rows.add(coordinates.start());
    for (int m = 1; m <= coordinates.lastOrder(); m++) {
      double[][] rest = coordinates.noise(rows.get(m - 1));
      Matrices.add(1, Matrices.block(rest, 0, size, 0, size), generator.term(m));
      for (int i = 1; i <= m; i++) {
        Matrices.add(-1, Matrices.times(generator.term(i), rows.get(m - i)), rest);
      }
      rows.add(Matrices.scaled(1 / rate, rest));
    }
    return generator;
  }
}
