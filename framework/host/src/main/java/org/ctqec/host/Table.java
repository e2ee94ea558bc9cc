package org.ctqec.host;

import java.util.List;
import java.util.Objects;
import org.ctqec.api.measure.Column;
import org.jspecify.annotations.Nullable;

/**
 * The results of one observable.
 *
 * @param label the observable's label, which names its file
 * @param title what is measured, in words
 * @param columns the sweep keys, {@code solver}, the observable's own columns, then {@code
 *     uncertainty} and {@code relative_error} where there are any
 * @param rows in the order of the sweep, with one cell per column: a {@code Double}, a {@code Long}
 *     (a {@code BigInteger} past its range) or a {@code String}, by the column's type. A cell is
 *     null where a solver gives no uncertainty or comparison
 */
public record Table(
    String label, String title, List<Column> columns, List<List<@Nullable Object>> rows) {

  /**
   * The numbers in a column, with NaN for an empty cell.
   *
   * @throws IllegalArgumentException if there is no such column, or it holds text
   */
  public double[] numbers(String column) {
    int index = indexOf(column);
    if (columns.get(index).type() == Column.Type.TEXT) {
      throw new IllegalArgumentException("the column '" + column + "' holds text");
    }
    return rows.stream()
        .mapToDouble(row -> row.get(index) instanceof Number n ? n.doubleValue() : Double.NaN)
        .toArray();
  }

  /**
   * The cells of a column as text, which is empty for an empty cell.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public List<String> texts(String column) {
    int index = indexOf(column);
    return rows.stream().map(row -> Objects.toString(row.get(index), "")).toList();
  }

  /**
   * The rows that have this text or number in a column. The type of a number does not matter.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Table where(String column, Object value) {
    int index = indexOf(column);
    return new Table(
        label, title, columns, rows.stream().filter(row -> same(row.get(index), value)).toList());
  }

  private static boolean same(@Nullable Object cell, Object value) {
    return (cell instanceof Number a && value instanceof Number b)
        ? a.doubleValue() == b.doubleValue()
        : value.equals(cell);
  }

  private int indexOf(String column) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!names.contains(column)) {
      throw new IllegalArgumentException(label + " has no column '" + column + "', only " + names);
    }
    return names.indexOf(column);
  }
}
