package org.ctqec.perturbative.general;

import org.ctqec.api.Context;
import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.space.BlockVector;

/** Rows of numbers that stand for the operators that the words of the series reach. */
interface Coordinates {
  /** The highest power of the noise that they can follow. */
  int lastOrder();

  /** The logical operators. */
  double[][] start();

  double[][] noise(double[][] rows);

  double[][] recovery(double[][] rows);

  /** T − I, after the logical operators have changed by this much. */
  double[][] deviation(double[][] change, Readout readout);

  BlockVector operator(double[] row, Context context);
}
