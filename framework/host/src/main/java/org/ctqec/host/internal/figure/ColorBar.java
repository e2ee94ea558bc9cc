package org.ctqec.host.internal.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The key to many curves that differ in a number: one stripe for each, the smallest lowest. */
record ColorBar(String label, List<Double> values) {
  private static final double THICKNESS = 8;
  private static final double SIZE = 8;
  private static final int MOST_NUMBERS = 7;

  double width(Typeface typeface) {
    double numbers = 0;
    for (int i = 0; i < values.size(); i += stride()) {
      numbers = Math.max(numbers, number(typeface, i).width());
    }
    return THICKNESS + Frame.GAP + numbers + 2 * SIZE;
  }

  void draw(Canvas canvas, Typeface typeface, double left, double top, double height) {
    double stripe = height / values.size();
    for (int i = 0; i < values.size(); i++) {
      // Each stripe reaches the top and is covered by the next, which leaves no seams.
      canvas.fill(
          new Rectangle2D.Double(left, top, THICKNESS, height - i * stripe),
          Palette.ordered(i / (values.size() - 1.0)));
    }
    double right = left + THICKNESS;
    for (int i = 0; i < values.size(); i += stride()) {
      double y = top + height - (i + 0.5) * stripe;
      canvas.stroke(new Line2D.Double(right, y, right + 2, y), Frame.RULE);
      number(typeface, i).draw(canvas, right + Frame.GAP, y + 0.35 * SIZE, 0);
    }
    canvas.stroke(new Rectangle2D.Double(left, top, THICKNESS, height), Frame.RULE);
    Text.within(typeface, label, SIZE + 1, height)
        .drawUpwards(canvas, left + width(typeface) - 3, top + height / 2);
  }

  private int stride() {
    return (values.size() - 1) / MOST_NUMBERS + 1;
  }

  private Text number(Typeface typeface, int index) {
    return Text.of(typeface, Numerals.rounded(values.get(index), 3), SIZE);
  }
}
