package org.ctqec.host.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.measure.Column;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;

/** The parameters of an entry of {@code plots}, and their check against the tables. */
final class PlotEntries {
  private static final Parameter<List<String>> OBSERVABLE =
      Parameter.of("observable", Labels.TEXT.list(), "The label of an observable, or several");
  private static final Parameter<String> X =
      Parameter.of("x", ValueType.text(), "t, a sweep key or another column").optional();
  private static final Parameter<String> Y =
      Parameter.of("y", ValueType.text(), "A numeric column").orElse("value");
  private static final Parameter<String> SCALE =
      Parameter.of(
              "scale",
              ValueType.choice("linear", "log-x", "log-y", "log-log"),
              "Which axes are logarithmic")
          .orElse("linear");
  private static final Parameter<List<String>> FORMATS =
      Parameter.of("formats", ValueType.choice("png", "svg", "pdf").list(), "The files to write")
          .orElse("png");

  /** One entry. Checking, the schema and the reference page come from this. */
  static final ValueType<Arguments> TYPE = ValueType.group(OBSERVABLE, X, Y, SCALE, FORMATS);

  private final Map<String, List<Column>> tables;
  private final List<String> sweepKeys;
  private final boolean compares;

  /**
   * Prepares to check the plots of one experiment.
   *
   * @param tables the observables' own columns, by the label of their table
   * @param compares whether the tables have {@code relative_error}
   */
  PlotEntries(Map<String, List<Column>> tables, List<String> sweepKeys, boolean compares) {
    this.tables = tables;
    this.sweepKeys = sweepKeys;
    this.compares = compares;
  }

  /** The plot, with its names spelt as in the tables, or an {@link InputException}. */
  PlotSpec resolve(Arguments entry, Location location) {
    List<String> labels = new ArrayList<>();
    for (String written : entry.get(OBSERVABLE)) {
      labels.add(among(List.copyOf(tables.keySet()), written, "observable", entry, OBSERVABLE));
    }
    if (labels.isEmpty() || entry.get(FORMATS).isEmpty()) {
      throw entry.error(labels.isEmpty() ? OBSERVABLE : FORMATS, "the list is empty");
    }
    Optional<String> x = entry.find(X);
    String y = entry.get(Y);
    for (String label : labels) {
      List<Column> columns = tables.getOrDefault(label, List.of());
      if (x.isPresent()) {
        x = Optional.of(among(abscissas(columns), x.get(), "column of " + label, entry, X));
      }
      y = among(ordinates(columns), y, "numeric column of " + label, entry, Y);
    }
    if (y.equals("relative_error") && !compares) {
      throw entry.error(Y, "relative_error needs 'compare', the label of the reference solver");
    }
    String scale = entry.get(SCALE);
    return new PlotSpec(
        List.copyOf(labels),
        x,
        y,
        scale.equals("log-x") || scale.equals("log-log"),
        scale.equals("log-y") || scale.equals("log-log"),
        entry.get(FORMATS),
        location);
  }

  private List<String> abscissas(List<Column> columns) {
    List<String> names = new ArrayList<>(sweepKeys);
    for (Column column : columns) {
      names.add(column.name());
    }
    return names;
  }

  private static List<String> ordinates(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      if (column.type() != Column.Type.TEXT) {
        names.add(column.name());
      }
    }
    names.addAll(List.of("uncertainty", "relative_error"));
    return names;
  }

  private static String among(
      List<String> valid, String written, String noun, Arguments entry, Parameter<?> parameter) {
    Optional<String> name = Spelling.match(written, valid);
    if (name.isEmpty()) {
      throw entry.error(
          parameter,
          Spelling.quote(written) + " is no " + noun + "; " + Spelling.advice(written, valid));
    }
    return name.get();
  }
}
