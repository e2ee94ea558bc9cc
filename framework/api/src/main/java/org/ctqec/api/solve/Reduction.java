package org.ctqec.api.solve;

import org.ctqec.api.Context;

/** A problem made ready for any γ. */
@FunctionalInterface
public interface Reduction {
  /**
   * The solution at this γ. Several threads call this at once, and the numbers must not depend on
   * which calls came before. The solution may keep the context, to warn while it is being read.
   */
  Solution solve(double rate, Context context);
}
