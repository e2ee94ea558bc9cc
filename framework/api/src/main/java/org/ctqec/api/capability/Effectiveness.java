package org.ctqec.api.capability;

import java.util.OptionalInt;

/** Capability: how many orders of the noise the recovery cancels. */
public interface Effectiveness {
  /** The largest k with R∘N^j∘R = 0 for j = 1…k; empty if that holds for every j. */
  OptionalInt effectiveness();
}
