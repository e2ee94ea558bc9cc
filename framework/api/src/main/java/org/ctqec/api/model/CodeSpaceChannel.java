package org.ctqec.api.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A channel into the code space, with V the encoding isometry, P = VV† and d the logical dimension:
 *
 * <pre>R(ρ) = Σ V W† ρ W V† + tr[(I − Σ WW†) ρ] · P/d,   Σ WW† ≤ I.</pre>
 *
 * It need not be idempotent.
 */
public final class CodeSpaceChannel implements Channel {
  private final Supplier<List<List<Ket>>> source;
  private @Nullable List<List<Ket>> branches;

  /** The source is asked once, when a solver first needs {@link #branches}. */
  public CodeSpaceChannel(Supplier<List<List<Ket>>> source) {
    this.source = source;
  }

  /** Each W, as its d columns. */
  public synchronized List<List<Ket>> branches() {
    if (branches == null) {
      branches = source.get().stream().map(List::copyOf).toList();
    }
    return branches;
  }
}
