package org.ctqec.api.capability;

/** What happens at the end of the evolution. */
public enum Readout {
  /** The recovery's read-out channel is applied. */
  RECOVERY,
  /** Nothing is applied. */
  NONE
}
