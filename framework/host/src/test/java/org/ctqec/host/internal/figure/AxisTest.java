package org.ctqec.host.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static List<String> labels(Axis axis) {
    return axis.ticks(7).stream().filter(Axis.Tick::major).map(Axis.Tick::label).toList();
  }

  @Test
  void logAxesAreLabelledWithPowersOfTen() {
    Axis axis = new Axis(1e-3, 10, true);
    assertEquals(List.of("10⁻³", "10⁻²", "10⁻¹", "10⁰", "10¹"), labels(axis));
    assertEquals(4 * 9 + 1, axis.ticks(7).size());
    assertEquals(
        List.of("10⁻⁴⁰", "10⁻³⁰", "10⁻²⁰", "10⁻¹⁰", "10⁰"), labels(new Axis(1e-48, 1, true)));
  }

  @Test
  void shortLogAxesGetNumbersBetweenTheDecades() {
    assertEquals(List.of("5", "10", "20", "50"), labels(new Axis(3, 60, true)));
  }

  @Test
  void linearLabelsKeepTheDigitsThatDiffer() {
    assertEquals(
        List.of("0.9999999990", "0.9999999992"),
        labels(new Axis(1 - 1.05e-9, 1, false)).subList(0, 2));
    assertEquals(List.of("−0.5", "0.0", "0.5", "1.0"), labels(new Axis(-0.6, 1.2, false)));
    assertEquals(
        List.of("0", "5×10⁻²¹", "10⁻²⁰", "1.5×10⁻²⁰"), labels(new Axis(0, 1.7e-20, false)));
  }

  @Property(seed = "3", tries = 400)
  void anyDataGetsAnAxisThatHoldsItAndDistinctLabels(
      @ForAll @IntRange(min = -300, max = 290) int exponent,
      @ForAll @IntRange(min = -170, max = 150) int spread,
      @ForAll boolean logarithmic) {
    double low = 3.7 * Math.pow(10, exponent);
    double high = low * (1 + Math.pow(10, spread / 10.0));
    Axis axis = Axis.around(low, high, logarithmic, 0.04);
    List<String> labels = labels(axis);
    assertTrue(axis.fraction(low) > -0.01 && axis.fraction(high) < 1.01, axis::toString);
    assertTrue(labels.size() >= 2 && labels.size() <= 11, labels::toString);
    assertEquals(labels.size(), Set.copyOf(labels).size(), labels::toString);
  }
}
