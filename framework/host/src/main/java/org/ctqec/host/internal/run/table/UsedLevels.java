package org.ctqec.host.internal.run.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.host.internal.run.plan.LevelSteps;

/**
 * What {@code levels: auto} came to for one solver at one sweep point.
 *
 * @param levels those of the code's sites, and then of the ancillas
 * @param method the solver's on these levels
 */
public record UsedLevels(
    String solver, List<Object> coordinates, List<Integer> levels, String method) {
  /** A line for each solver, such as "exact: 27 × 8 to 45 × 8". */
  public static List<String> ranges(List<UsedLevels> all) {
    Map<String, List<UsedLevels>> bySolver = new LinkedHashMap<>();
    for (UsedLevels used : all) {
      bySolver.computeIfAbsent(used.solver, key -> new ArrayList<>()).add(used);
    }
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, List<UsedLevels>> solver : bySolver.entrySet()) {
      // Made here, so that a run without levels does not pay for linking it.
      Comparator<UsedLevels> bySize =
          Comparator.comparingDouble(used -> used.levels.stream().mapToDouble(Math::log).sum());
      String least = LevelSteps.words(Collections.min(solver.getValue(), bySize).levels);
      String most = LevelSteps.words(Collections.max(solver.getValue(), bySize).levels);
      lines.add(solver.getKey() + ": " + least + (least.equals(most) ? "" : " to " + most));
    }
    return lines;
  }
}
