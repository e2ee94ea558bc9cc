package org.ctqec.montecarlo;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Weighted events by key. As a checkpoint it is four words an entry: key, count, Σw and Σw². */
final class Tally {
  /** The events under one key. */
  record Entry(long count, double weight, double squares) {
    static final Entry NONE = new Entry(0, 0, 0);

    Entry plus(Entry other) {
      return new Entry(count + other.count, weight + other.weight, squares + other.squares);
    }
  }

  private final Map<Integer, Entry> entries = new TreeMap<>();

  void add(int key, double weight) {
    entries.merge(key, new Entry(1, weight, weight * weight), Entry::plus);
  }

  void addAll(long[] checkpoint) {
    for (int i = 0; i < checkpoint.length; i += 4) {
      double weight = Double.longBitsToDouble(checkpoint[i + 2]);
      double squares = Double.longBitsToDouble(checkpoint[i + 3]);
      entries.merge(
          (int) checkpoint[i], new Entry(checkpoint[i + 1], weight, squares), Entry::plus);
    }
  }

  long[] checkpoint() {
    long[] words = new long[4 * entries.size()];
    int i = 0;
    for (Map.Entry<Integer, Entry> entry : entries.entrySet()) {
      words[i++] = entry.getKey();
      words[i++] = entry.getValue().count;
      words[i++] = Double.doubleToLongBits(entry.getValue().weight);
      words[i++] = Double.doubleToLongBits(entry.getValue().squares);
    }
    return words;
  }

  Map<Integer, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }
}
