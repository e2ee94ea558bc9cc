package org.ctqec.host.internal.store;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps finished work under the key of what it was computed from. Thread-safe. */
public interface Store {
  /** The bytes last saved under {@code key}, if they are intact. */
  Optional<byte[]> find(ContentKey key);

  /** Saves all of {@code content} or, if the process dies meanwhile, none of it. */
  void save(ContentKey key, byte[] content);

  /** A store that writes no files. */
  static Store inMemory() {
    Map<ContentKey, byte[]> contents = new ConcurrentHashMap<>();
    return new Store() {
      @Override
      public Optional<byte[]> find(ContentKey key) {
        return Optional.ofNullable(contents.get(key));
      }

      @Override
      public void save(ContentKey key, byte[] content) {
        contents.put(key, content);
      }
    };
  }
}
