package org.ctqec.exact.general;

import org.ctqec.api.Context;
import org.ctqec.krylov.ReducedModel;

/** The evolution at one γ, on so many levels of a Krylov basis. */
interface Approximation {
  ReducedModel model();

  Snapshot at(double time, Context context);

  Modes modes();
}
