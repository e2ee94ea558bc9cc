package org.ctqec.api;

import org.ctqec.api.model.Problem;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Request;

/**
 * Extension point: solves problems in three steps, so that a sweep over γ repeats no work. {@link
 * #plan} chooses a method, {@link Plan#prepare} does all that is independent of γ, and {@link
 * Reduction#solve} gives the solution at one γ. The host gives every solver its {@code label}.
 */
public interface Solver extends Component {
  /**
   * Chooses a method, quickly and before any work starts.
   *
   * @throws InputException to refuse the problem, saying why and what to use instead
   */
  Plan plan(Arguments arguments, Problem problem, Request request);
}
