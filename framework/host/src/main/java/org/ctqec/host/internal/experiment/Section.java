package org.ctqec.host.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The top-level keys that a sweep can vary. */
enum Section {
  CODE,
  NOISE,
  RECOVERY,
  TIME,
  SOLVERS,
  OBSERVABLES;

  private final String key = name().toLowerCase(Locale.ROOT);

  String key() {
    return key;
  }

  static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (Section section : values()) {
      keys.add(section.key);
    }
    return keys;
  }

  /** The section that a sweep key leads into. */
  static Section of(NodePath path) {
    String first = path.steps().get(0);
    for (Section section : values()) {
      if (section.key.equals(first)) {
        return section;
      }
    }
    throw path.nowhere(
        "a sweep cannot vary " + Spelling.quote(first) + "; " + Spelling.advice(first, keys()));
  }
}
