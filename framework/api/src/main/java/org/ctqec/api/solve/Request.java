package org.ctqec.api.solve;

import java.util.List;
import java.util.Set;

/**
 * All that will be asked of one reduction, so that it can be sized and converged. A resumed or
 * sharded run makes the same request as an unbroken one.
 *
 * @param rates the values of γ; a search may later ask for others
 * @param times the times, which may be none
 * @param capabilities the capabilities that the observables need
 */
public record Request(List<Double> rates, List<Double> times, Set<Class<?>> capabilities) {
  public Request {
    rates = List.copyOf(rates);
    times = List.copyOf(times);
    capabilities = Set.copyOf(capabilities);
  }
}
