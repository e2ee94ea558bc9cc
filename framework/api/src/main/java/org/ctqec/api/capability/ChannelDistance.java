package org.ctqec.api.capability;

/**
 * Capability: sizes of maps on code-space operators, in the Hilbert–Schmidt norm ‖M‖² = Σ_a
 * ‖M(σ_a)‖²/d. What lies outside the code space counts.
 */
public interface ChannelDistance {
  /** Returns ‖Λ − I‖. */
  Estimate distance(double time, Readout readout);

  /**
   * Returns ‖N∘R‖ without read-out, and ‖R∘N^(k+1)∘R‖ with it for a k-effective R; 0 if there is no
   * such k.
   */
  double leadingNorm(Readout readout);
}
