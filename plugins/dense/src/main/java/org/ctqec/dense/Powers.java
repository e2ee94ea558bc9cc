package org.ctqec.dense;

import java.util.ArrayList;
import java.util.List;
import org.ojalgo.matrix.store.MatrixStore;

/**
 * Whole powers of a matrix I + F, by repeated squaring. Only differences from I are kept, so that
 * small changes keep their digits.
 */
final class Powers {
  /** Element k is (I + F)^(2^k) − I. */
  private final List<MatrixStore<Double>> doublings = new ArrayList<>();

  Powers(MatrixStore<Double> step) {
    doublings.add(step);
  }

  /** (I + F)^count · (start + change) − start, for a whole count. */
  MatrixStore<Double> apply(double count, MatrixStore<Double> start, MatrixStore<Double> change) {
    MatrixStore<Double> result = change;
    int k = 0;
    for (double rest = count; rest > 0; rest = Math.floor(rest / 2), k++) {
      if (k == doublings.size()) {
        MatrixStore<Double> last = doublings.get(k - 1);
        doublings.add(last.multiply(last).add(last.multiply(2.0)).copy());
      }
      if (rest % 2 == 1) {
        result = result.add(doublings.get(k).multiply(start.add(result).copy())).copy();
      }
    }
    return result;
  }
}
