package org.ctqec.api.capability;

/**
 * Capability: how fast each logical Pauli σ decays.
 *
 * <p>Without read-out, T[σ,σ] is a sum Σ w e^(λt) over eigenvalues λ. Equal and conjugate λ form
 * one group, whose weight is the modulus of the sum of their w. On the periodic schedule the sum
 * holds just after each recovery.
 *
 * <p>The w add up to 1. Groups are taken slowest first, until the sum of those that are left is
 * under a tenth of the largest weight. So fast modes that only cancel each other never lead.
 */
public interface LogicalDecay {
  /**
   * The group with the largest weight.
   *
   * @param rate −Re λ
   * @param frequency |Im λ|
   * @param weight its weight
   * @param nextWeight the largest weight of any other group, where those that are left count as
   *     one, and also singly if they are at most four times as fast as this one
   */
  record LeadingMode(Estimate rate, double frequency, double weight, double nextWeight) {}

  /** Returns the leading mode of the logical Pauli with this number, from 1 to d² − 1. */
  LeadingMode leadingMode(int pauli);
}
