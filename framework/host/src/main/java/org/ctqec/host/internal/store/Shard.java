package org.ctqec.host.internal.store;

import org.ctqec.api.InputException;

/**
 * One of several parts of an experiment, which separate processes run.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  /** The most shards that an experiment may have. */
  public static final int MAX_COUNT = 100_000;

  public Shard {
    if (count < 1 || count > MAX_COUNT || index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    int slash = text.indexOf('/');
    try {
      return new Shard(
          Integer.parseInt(text.substring(0, Math.max(slash, 0)).strip()),
          Integer.parseInt(text.substring(slash + 1).strip()));
    } catch (NumberFormatException e) {
      throw malformed(text);
    }
  }

  private static InputException malformed(String text) {
    return new InputException(
        "a shard is I/N with 1 ≤ I ≤ N ≤ " + MAX_COUNT + ", such as 2/8; found '" + text + "'");
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
