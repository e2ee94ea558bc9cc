package org.ctqec.decoders;

import org.ctqec.api.Context;

/** The context for a table built on behalf of a single correction, which is lent none. */
final class Serial implements Context {
  @Override
  public void warn(String message) {
    throw new IllegalStateException(message);
  }
}
