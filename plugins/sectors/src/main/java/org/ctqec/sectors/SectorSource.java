package org.ctqec.sectors;

import java.math.BigInteger;
import org.ctqec.api.Context;
import org.ctqec.api.model.PauliString;

/** One way to find the mixtures of {@link Sectors}, which says what they mean. */
interface SectorSource {
  Mixture recovered(int pauli, Context context);

  Mixture bare(int pauli, PauliString error, Context context);

  /** The exact moments of {@link #recovered}. */
  default BigInteger[] moments(int pauli, int order, Context context) {
    return recovered(pauli, context).moments(order);
  }
}
