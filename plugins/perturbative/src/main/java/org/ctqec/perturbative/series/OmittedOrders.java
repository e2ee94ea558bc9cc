package org.ctqec.perturbative.series;

import java.util.function.IntToDoubleFunction;

/** The uncertainty of a series that was cut off. */
public final class OmittedOrders {
  /**
   * The next order can be small by chance. Later ones that move it this many times as far count.
   */
  private static final double OUTWEIGHED = 2;

  private OmittedOrders() {}

  /**
   * How much a value moves at the first later order that moves it, unless a still later one moves
   * it much further.
   *
   * @param moves how far the value moves when 1, 2, … {@code count} more orders are kept
   */
  public static double uncertainty(double value, int count, IntToDoubleFunction moves) {
    double uncertainty = 0;
    for (int more = 1; more <= count; more++) {
      double move = Math.abs(moves.applyAsDouble(more));
      if (!Double.isFinite(move)) {
        return uncertainty > 0 ? Math.max(uncertainty, Math.abs(value)) : Double.MAX_VALUE;
      }
      if (move > OUTWEIGHED * uncertainty) {
        uncertainty = move;
      }
      if (uncertainty >= Math.abs(value) && uncertainty >= 1) {
        // No digit is left, and later orders of a series that diverges tell no more.
        break;
      }
    }
    return uncertainty;
  }
}
