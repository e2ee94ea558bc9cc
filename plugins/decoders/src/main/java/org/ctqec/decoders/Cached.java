package org.ctqec.decoders;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A large value, built on first use. It is dropped when memory runs short, since a sweep holds the
 * decodings of all its points. Thread-safe.
 */
final class Cached<T> {
  private final Supplier<T> builder;
  private volatile SoftReference<@Nullable T> held = new SoftReference<>(null);

  Cached(Supplier<T> builder) {
    this.builder = builder;
  }

  T get() {
    return get(builder);
  }

  /** The value, built in another way if it is missing. */
  T get(Supplier<T> equivalent) {
    T value = held.get();
    return value != null ? value : build(equivalent);
  }

  private synchronized T build(Supplier<T> source) {
    T value = held.get();
    if (value == null) {
      value = source.get();
      held = new SoftReference<>(value);
    }
    return value;
  }
}
