package org.ctqec.host.internal.figure;

import java.util.List;
import java.util.Map;

/**
 * The rows that make one curve.
 *
 * @param keys what they have in common: {@code observable}, and every key column but x
 * @param points in order of x
 */
record Series(Map<String, Object> keys, List<Point> points) {
  /** One row; {@code error} is its uncertainty, or 0. */
  record Point(double x, double y, double error) {}

  /** Whether it is a function of x. A spectrum, with several rows at each x, is not. */
  boolean singleValued() {
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).x == points.get(i - 1).x) {
        return false;
      }
    }
    return true;
  }
}
