package org.ctqec.api.parameter;

import java.util.Collections;
import java.util.List;
import org.ctqec.api.InputException;

/** One number for all sites, or one for each. */
public final class PerSite {
  private final List<Double> values;
  private final boolean shared;

  private PerSite(List<Double> values, boolean shared) {
    this.values = List.copyOf(values);
    this.shared = shared;
  }

  public static PerSite all(double value) {
    return new PerSite(List.of(value), true);
  }

  public static PerSite each(List<Double> values) {
    return new PerSite(values, false);
  }

  /** The type of a parameter that takes one such number or a list of them. */
  public static ValueType<PerSite> of(ValueType<Double> number) {
    return new ValueType.ScalarOrList<>(number.map(PerSite::all), number.list().map(PerSite::each));
  }

  /** One value per site; an {@link InputException} if a list has another length. */
  public List<Double> on(int sites) {
    if (shared) {
      return Collections.nCopies(sites, values.get(0));
    }
    if (values.size() != sites) {
      throw new InputException(
          "expected one number, or a list of "
              + sites
              + " with one for each site; this list has "
              + values.size());
    }
    return values;
  }
}
