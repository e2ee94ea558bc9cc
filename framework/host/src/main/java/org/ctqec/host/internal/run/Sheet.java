package org.ctqec.host.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ctqec.api.InputException;
import org.ctqec.api.measure.Column;
import org.ctqec.api.measure.Measurement;
import org.ctqec.host.Table;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import org.ctqec.host.internal.experiment.Labels;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.store.ContentKey;
import org.ctqec.host.internal.store.Outcome;
import org.ctqec.host.internal.store.Section;
import org.ctqec.host.internal.store.Store;

/** The outline of one table: its columns, and where in the store the rows of each point are. */
final class Sheet {
  static final Column SOLVER = Column.key("solver", Column.Type.TEXT);
  static final Column UNCERTAINTY = Column.result("uncertainty", Column.Type.REAL);
  static final Column RELATIVE_ERROR = Column.result("relative_error", Column.Type.REAL);

  /** One solver's rows. */
  record Part(String solver, ContentKey key) {}

  /** The rows of one sweep point, which begin at row {@code start} of the table. */
  record Block(Point point, int start, List<Part> parts) {}

  private final CheckedExperiment experiment;
  private final SweepPoint.Quantity quantity;
  private final String section;
  private final List<Block> blocks = new ArrayList<>();
  private int rows;
  private boolean uncertain;

  Sheet(CheckedExperiment experiment, SweepPoint.Quantity quantity, String section) {
    this.experiment = experiment;
    this.quantity = quantity;
    this.section = section;
  }

  /** The label of the table that holds one section of an observable's outcomes. */
  static String label(SweepPoint.Quantity quantity, String section) {
    String label = quantity.choice().label();
    return section.equals(Outcome.MAIN) ? label : Labels.fileName(label + "-" + section);
  }

  static boolean isValue(Column column) {
    return column.name().equals(Column.VALUE.name()) && column.type() != Column.Type.TEXT;
  }

  /** Notes the rows that an outcome has for this table. Points must come in order. */
  void add(Task task, ContentKey key, Outcome outcome) {
    Section found = outcome.sections().get(section);
    if (found == null) {
      return;
    }
    if (found.size() > Integer.MAX_VALUE - rows) {
      throw new InputException(label(quantity, section) + " has more than 2^31 rows");
    }
    if (blocks.isEmpty() || last().point().index() != task.point().index()) {
      blocks.add(new Block(task.point(), rows, new ArrayList<>(1)));
    }
    last().parts().add(new Part(task.solver().label(), key));
    rows += found.size();
    uncertain |= found.isUncertain();
  }

  private Block last() {
    return blocks.get(blocks.size() - 1);
  }

  boolean isUnusedAppendix() {
    return rows == 0 && !section.equals(Outcome.MAIN);
  }

  Table table(Store store) {
    Measurement measurement = quantity.measurement();
    List<Column> own = Objects.requireNonNull(Recorder.sectionColumns(measurement).get(section));
    List<Column> columns = sweptColumns();
    columns.add(SOLVER);
    columns.addAll(own);
    if (uncertain) {
      columns.add(UNCERTAINTY);
    }
    int value = own.size() - 1;
    while (value >= 0 && !isValue(own.get(value))) {
      value--;
    }
    RowMaker.Comparison comparison = null;
    if (experiment.compare().isPresent() && value >= 0) {
      comparison = new RowMaker.Comparison(experiment.compare().get(), own, value);
      columns.add(RELATIVE_ERROR);
    }
    RowMaker maker = new RowMaker(store, section, own.size(), columns.size(), comparison);
    String title = measurement.title() + (section.equals(Outcome.MAIN) ? "" : ": " + section);
    return new Table(
        label(quantity, section), title, List.copyOf(columns), new Rows(blocks, rows, maker));
  }

  /** A sweep key's values are all whole numbers, all real numbers or all text. */
  private List<Column> sweptColumns() {
    List<Column> columns = new ArrayList<>();
    for (List<Object> values : experiment.sweepValues()) {
      Object value = values.get(0);
      Column.Type number = value instanceof Double ? Column.Type.REAL : Column.Type.INTEGER;
      String key = experiment.sweepKeys().get(columns.size());
      columns.add(Column.key(key, value instanceof Number ? number : Column.Type.TEXT));
    }
    return columns;
  }
}
