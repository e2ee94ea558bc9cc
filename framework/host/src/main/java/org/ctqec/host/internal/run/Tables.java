package org.ctqec.host.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ctqec.host.Table;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.store.ContentKey;
import org.ctqec.host.internal.store.Outcome;
import org.ctqec.host.internal.store.Store;

/** Surveys the saved outcomes, in the order of the sweep, and makes a table of each label. */
final class Tables {
  private final Store store;
  private final Remarks warnings;

  /** For each observable, its own table and then its appendices. */
  private final Map<String, List<Sheet>> sheets = new LinkedHashMap<>();

  Tables(RunPlan plan, Store store) {
    this.store = store;
    warnings = new Remarks(plan.experiment());
    for (SweepPoint.Quantity quantity : plan.tasks().get(0).get(0).point().observables()) {
      List<Sheet> own = new ArrayList<>();
      for (String section : Recorder.sectionColumns(quantity.measurement()).keySet()) {
        own.add(new Sheet(plan.experiment(), quantity, section));
      }
      sheets.put(quantity.choice().label(), own);
    }
    for (List<Task> tasks : plan.tasks()) {
      for (Task task : tasks) {
        for (int i = 0; i < task.keys().size(); i++) {
          survey(task, i);
        }
      }
    }
  }

  private void survey(Task task, int observable) {
    ContentKey key = task.keys().get(observable);
    Optional<byte[]> saved =
        task.obstacle(observable).isEmpty() ? store.find(key) : Optional.empty();
    if (saved.isEmpty()) {
      return;
    }
    Outcome outcome = Outcome.fromBytes(saved.get());
    for (String warning : outcome.warnings()) {
      warnings.add(task.solver().label() + ": ", warning, task.point());
    }
    String label = task.point().observables().get(observable).choice().label();
    for (Sheet sheet : Objects.requireNonNull(sheets.get(label))) {
      sheet.add(task, key, outcome);
    }
  }

  List<String> warnings() {
    return warnings.lines();
  }

  List<Table> list() {
    List<Table> tables = new ArrayList<>();
    for (List<Sheet> own : sheets.values()) {
      for (Sheet sheet : own) {
        if (!sheet.isUnusedAppendix()) {
          tables.add(sheet.table(store));
        }
      }
    }
    return List.copyOf(tables);
  }
}
