package org.ctqec.api.capability;

/** Capability: the logical channel at any time. */
public interface LogicalDynamics {
  LogicalChannel channel(double time, Readout readout);
}
