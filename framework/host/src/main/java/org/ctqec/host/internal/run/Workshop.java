package org.ctqec.host.internal.run;

import org.ctqec.host.internal.store.Store;

/** What all the work of one run shares. */
record Workshop(RunPlan plan, Store store, Workers workers, Progress progress) {
  /** How much heap the work under way may claim in all; the rest is the collector's room. */
  long budget() {
    return Memory.limit() / 4 * 3;
  }
}
