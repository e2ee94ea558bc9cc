package org.ctqec.api.solve;

import java.util.Optional;

/**
 * The solution at one γ, used by one thread at a time. It offers capabilities, looked up by type:
 * those in {@code org.ctqec.api.capability}, or any interface that a plugin defines.
 */
public interface Solution {
  /**
   * The capability of this type. By default a solution offers the interfaces that it implements.
   */
  default <C> Optional<C> find(Class<C> capability) {
    return capability.isInstance(this) ? Optional.of(capability.cast(this)) : Optional.empty();
  }

  /** A capability that the plan promised. */
  default <C> C get(Class<C> capability) {
    return find(capability)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the solution does not offer " + capability.getSimpleName()));
  }
}
