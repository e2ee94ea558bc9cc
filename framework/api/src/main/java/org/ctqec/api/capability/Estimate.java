package org.ctqec.api.capability;

import java.util.OptionalDouble;

/** A number and, where the solver estimates it, the size of its error. */
public record Estimate(double value, OptionalDouble uncertainty) {
  public static Estimate of(double value) {
    return new Estimate(value, OptionalDouble.empty());
  }

  public static Estimate of(double value, double uncertainty) {
    return new Estimate(value, OptionalDouble.of(uncertainty));
  }
}
