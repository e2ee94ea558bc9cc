package org.ctqec.api;

import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.parameter.Arguments;

/**
 * Extension point: describes R. The host gives every recovery its {@code rate} γ; a scheme does not
 * declare it.
 */
public interface RecoveryScheme extends Component {
  /**
   * Describes the recovery, or throws {@link InputException}. This runs while an experiment is
   * being checked, so costly work is deferred.
   *
   * @param rate γ, which only a scheme that says {@link #dependsOnRate} may use
   */
  Recovery create(Arguments arguments, Code code, Lindbladian noise, double rate);

  /** Whether R itself changes with γ, so that a sweep over γ cannot share one reduction. */
  default boolean dependsOnRate(Arguments arguments) {
    return false;
  }
}
