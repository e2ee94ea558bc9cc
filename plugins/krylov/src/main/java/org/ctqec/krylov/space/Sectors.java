package org.ctqec.krylov.space;

import org.ctqec.api.Context;

/**
 * Access to the part of an operator that a syndrome measurement keeps. Sector a is spanned by the
 * 2^r normalised Pauli strings σ_a·g, and coefficient m belongs to the product g of the generators
 * at the set bits of m.
 */
interface Sectors {
  /** The coefficients of every sector, in new arrays. An empty sector is zero. */
  double[][] read(BlockVector operator, Context context);

  /** The operator with these coefficients. */
  BlockVector write(double[][] coefficients, Context context);
}
