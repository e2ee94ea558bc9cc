package org.ctqec.api.capability;

/** Capability: how fast encoded information decays at long times. */
public interface DecayRate {
  /**
   * The least non-zero −Re λ among the modes that encoded states excite; 0 if none of them decays.
   */
  Estimate decayRate();
}
