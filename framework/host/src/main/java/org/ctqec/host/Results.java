package org.ctqec.host;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a run gave. Immutable. */
public final class Results {
  private final List<Table> tables;
  private final Map<String, List<String>> methods;
  private final List<String> notes;
  private final List<String> warnings;

  Results(
      List<Table> tables,
      Map<String, List<String>> methods,
      List<String> notes,
      List<String> warnings) {
    Map<String, List<String>> fixed = new LinkedHashMap<>();
    methods.forEach((solver, names) -> fixed.put(solver, List.copyOf(names)));
    this.tables = List.copyOf(tables);
    this.methods = Collections.unmodifiableMap(fixed);
    this.notes = List.copyOf(notes);
    this.warnings = List.copyOf(warnings);
  }

  /** The tables, in the order of the observables. */
  public List<Table> tables() {
    return tables;
  }

  /**
   * The table with this label.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Table table(String label) {
    for (Table table : tables) {
      if (table.label().equals(label)) {
        return table;
      }
    }
    throw new IllegalArgumentException(
        "there is no table '" + label + "', only " + tables.stream().map(Table::label).toList());
  }

  /** The methods that each solver chose, by its label. */
  public Map<String, List<String>> methods() {
    return methods;
  }

  /** Which solvers could not compute which observables, and why. */
  public List<String> notes() {
    return notes;
  }

  /** Reasons to doubt some of the numbers. */
  public List<String> warnings() {
    return warnings;
  }
}
