package org.ctqec.krylov.space;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.ctqec.api.model.Operator;

/**
 * An operator on the Hilbert space, kept as its non-zero bands: band g holds the entries ⟨i|O|i −
 * g⟩ for all rows i, with the subtraction of {@link Shifts}.
 */
final class BandMatrix {
  /** One band. */
  static final class Band {
    final int shift;
    final int[] columns;
    final double[] re;
    final double[] im;

    private Band(int shift, Shifts shifts) {
      this.shift = shift;
      columns = shifts.table(shift);
      re = new double[columns.length];
      im = new double[columns.length];
    }
  }

  private final Shifts shifts;
  private final Map<Integer, Band> bands = new TreeMap<>();

  private BandMatrix(Shifts shifts) {
    this.shifts = shifts;
  }

  static BandMatrix of(Operator operator, Shifts shifts) {
    BandMatrix matrix = new BandMatrix(shifts);
    operator.forEachEntry(shifts.dimensions(), matrix::add);
    return matrix;
  }

  Collection<Band> bands() {
    return bands.values();
  }

  private void add(int row, int column, double re, double im) {
    int shift = shifts.minus(row, column);
    Band band = bands.get(shift);
    if (band == null) {
      band = new Band(shift, shifts);
      bands.put(shift, band);
    }
    band.re[row] += re;
    band.im[row] += im;
  }

  /** Adds weight · L†L. */
  void addGram(double weight, BandMatrix jump) {
    for (Band left : jump.bands()) {
      for (Band right : jump.bands()) {
        for (int i = 0; i < shifts.size(); i++) {
          double re = left.re[i] * right.re[i] + left.im[i] * right.im[i];
          double im = left.re[i] * right.im[i] - left.im[i] * right.re[i];
          if (re != 0 || im != 0) {
            add(left.columns[i], right.columns[i], weight * re, weight * im);
          }
        }
      }
    }
  }
}
