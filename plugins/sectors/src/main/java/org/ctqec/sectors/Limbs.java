package org.ctqec.sectors;

import java.math.BigInteger;

/**
 * Many long whole numbers side by side: number i is Σ_l limbs[l][i] · 2^(26 l). Limbs are short, so
 * that products and long sums of them fit a {@code long} without a carry.
 */
final class Limbs {
  static final int BITS = 26;
  static final long MASK = (1L << BITS) - 1;

  private Limbs() {}

  /** How many limbs hold so many bits; at least one. */
  static int count(int bits) {
    return Math.max(1, (bits + BITS - 1) / BITS);
  }

  static long[] split(BigInteger number, int count) {
    long[] limbs = new long[count];
    for (int l = 0; l < count; l++) {
      limbs[l] = number.shiftRight(BITS * l).longValue() & MASK;
    }
    return limbs;
  }

  static BigInteger join(long[][] limbs, int index) {
    BigInteger number = BigInteger.ZERO;
    for (int l = limbs.length - 1; l >= 0; l--) {
      number = number.shiftLeft(BITS).add(BigInteger.valueOf(limbs[l][index]));
    }
    return number;
  }

  /** Brings every limb but the last between 0 and {@link #MASK}. */
  static void carry(long[][] limbs) {
    for (int l = 0; l + 1 < limbs.length; l++) {
      long[] low = limbs[l];
      long[] high = limbs[l + 1];
      for (int i = 0; i < low.length; i++) {
        high[i] += low[i] >> BITS;
        low[i] &= MASK;
      }
    }
  }
}
