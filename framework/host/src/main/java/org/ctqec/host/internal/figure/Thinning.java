package org.ctqec.host.internal.figure;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Cuts a large sweep down to what a reader can follow, by keeping evenly spaced values of keys. */
final class Thinning {
  private static final int MOST_PANELS = 12;
  private static final int MOST_CURVES = 120;

  private Thinning() {}

  static List<Series> apply(List<Series> all, Optional<String> panels, Consumer<String> notes) {
    List<Series> kept = panels.map(key -> keep(all, key, MOST_PANELS)).orElse(all);
    while (kept.size() > MOST_CURVES) {
      List<Series> series = kept;
      String largest =
          series.stream()
              .flatMap(s -> s.keys().keySet().stream())
              .distinct()
              .max(Comparator.comparing(key -> Styles.levels(series, key).size()))
              .orElseThrow();
      kept = keep(series, largest, (Styles.levels(series, largest).size() + 1) / 2);
    }
    if (kept.size() < all.size()) {
      notes.accept(
          kept.size() + " of " + all.size() + " curves are drawn; choose your own with 'where'");
    }
    return kept;
  }

  /** The curves at that many values of the key, its first and last among them. */
  private static List<Series> keep(List<Series> series, String key, int count) {
    List<Object> levels = Styles.levels(series, key);
    if (levels.size() <= count) {
      return series;
    }
    Set<Object> chosen = new HashSet<>();
    for (long i = 0; i < count; i++) {
      chosen.add(levels.get((int) (i * (levels.size() - 1) / Math.max(1, count - 1))));
    }
    return series.stream()
        .filter(s -> !s.keys().containsKey(key) || chosen.contains(s.keys().get(key)))
        .toList();
  }
}
