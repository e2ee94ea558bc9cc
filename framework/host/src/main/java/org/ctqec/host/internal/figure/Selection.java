package org.ctqec.host.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ctqec.api.measure.Column;
import org.ctqec.host.Table;
import org.ctqec.host.internal.experiment.PlotOptions;
import org.ctqec.host.internal.experiment.PlotSpec;
import org.ctqec.host.internal.run.RunRecord;
import org.jspecify.annotations.Nullable;

/** The rows that a plot asks for, sorted into curves. */
final class Selection {
  static final String SOLVER = "solver";
  static final String RELATIVE_ERROR = "relative_error";

  private final PlotSpec plot;
  private final Optional<String> reference;
  private final List<Table> tables = new ArrayList<>();
  private final Column x;
  private final Map<Object, Integer> categories = new LinkedHashMap<>();
  private final Map<Map<String, Object>, List<Series.Point>> curves = new LinkedHashMap<>();

  Selection(RunRecord run, PlotSpec plot) {
    this.plot = plot;
    this.reference = run.experiment().compare();
    for (String label : plot.observables()) {
      run.tables().stream().filter(table -> table.label().equals(label)).forEach(tables::add);
    }
    this.x = abscissa();
    tables.forEach(this::read);
  }

  Column x() {
    return x;
  }

  /** Where x is text, its values, which stand at x = 0, 1, 2…; otherwise empty. */
  List<Object> categories() {
    return List.copyOf(categories.keySet());
  }

  List<Series> series() {
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (keys, points) ->
            series.add(
                new Series(
                    keys,
                    points.stream().sorted(Comparator.comparingDouble(Series.Point::x)).toList())));
    return series;
  }

  /** What the tables behind these curves measure, less titles that only add to another. */
  String title(List<Series> series) {
    List<Object> labels = Styles.levels(series, PlotOptions.OBSERVABLE);
    List<String> titles =
        tables.stream()
            .filter(t -> labels.contains(t.label()))
            .map(Table::title)
            .distinct()
            .toList();
    return titles.stream()
        .filter(title -> titles.stream().filter(title::startsWith).count() == 1)
        .collect(Collectors.joining(", "));
  }

  /** The column asked for; else time; else the first key that is a number; else the first key. */
  private Column abscissa() {
    List<Column> columns = tables.stream().flatMap(table -> table.columns().stream()).toList();
    String wanted = plot.x().orElse(Column.TIME.name());
    return columns.stream()
        .min(
            Comparator.comparing((Column column) -> !column.name().equals(wanted))
                .thenComparing(column -> column.role() != Column.Role.KEY)
                .thenComparing(column -> column.type() == Column.Type.TEXT))
        .orElse(Column.TIME);
  }

  private void read(Table table) {
    Map<String, Integer> places = new HashMap<>();
    table.columns().forEach(column -> places.put(column.name(), places.size()));
    Filter filter = new Filter(plot.options().find(PlotOptions.WHERE).orElse(Map.of()));
    for (List<@Nullable Object> cells : table.rows()) {
      Function<String, @Nullable Object> row =
          name -> {
            Integer place = places.get(name);
            return place != null
                ? cells.get(place)
                : name.equals(PlotOptions.OBSERVABLE) ? table.label() : null;
          };
      if (filter.accepts(row) && !comparesWithItself(row)) {
        add(table, row);
      }
    }
  }

  private boolean comparesWithItself(Function<String, @Nullable Object> row) {
    return plot.y().equals(RELATIVE_ERROR)
        && reference.isPresent()
        && reference.get().equals(row.apply(SOLVER));
  }

  private void add(Table table, Function<String, @Nullable Object> row) {
    Object across = row.apply(x.name());
    if (across == null || !(row.apply(plot.y()) instanceof Number up)) {
      return;
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put(PlotOptions.OBSERVABLE, table.label());
    for (Column column : table.columns()) {
      Object cell = row.apply(column.name());
      if (column.role() == Column.Role.KEY && !column.name().equals(x.name()) && cell != null) {
        keys.put(column.name(), cell);
      }
    }
    double position =
        across instanceof Number number
            ? number.doubleValue()
            : categories.computeIfAbsent(across, fresh -> categories.size());
    double y =
        plot.options().get(PlotOptions.ABSOLUTE) ? Math.abs(up.doubleValue()) : up.doubleValue();
    curves
        .computeIfAbsent(keys, fresh -> new ArrayList<>())
        .add(new Series.Point(position, y, uncertainty(row)));
  }

  private double uncertainty(Function<String, @Nullable Object> row) {
    boolean wanted =
        plot.y().equals(Column.VALUE.name()) && plot.options().get(PlotOptions.ERROR_BARS);
    return wanted && row.apply("uncertainty") instanceof Double error ? error : 0;
  }
}
