package org.ctqec.exact.general;

import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.Displacements;

/** What has become of the logical operators at one time. Matrices are [input][output]. */
interface Snapshot {
  /** Returns T − I. */
  double[][] deviation(Readout readout);

  /** The error that rounding in the generator has put into an entry of T. */
  double rounding(int input, int output);

  Displacements displacements();
}
