package org.ctqec.host.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ctqec.api.InputException;
import org.ctqec.api.parameter.ValueType;
import org.jspecify.annotations.Nullable;

/** A {@code where}: each named column must hold one of its listed values. */
final class Filter {
  /** Lets a user name a point of a log-spaced sweep by the six digits that the report shows. */
  private static final double TOLERANCE = 5e-6;

  private record Condition(String column, List<String> words, List<Double> numbers) {}

  private final List<Condition> conditions = new ArrayList<>();

  Filter(Map<String, List<String>> where) {
    where.forEach(
        (column, words) ->
            conditions.add(
                new Condition(column, words, words.stream().map(Filter::number).toList())));
  }

  /** Whether a row passes. A column that it lacks, or leaves empty, sets no condition. */
  boolean accepts(Function<String, @Nullable Object> row) {
    for (Condition condition : conditions) {
      Object cell = row.apply(condition.column);
      if (cell != null && !matches(cell, condition)) {
        return false;
      }
    }
    return true;
  }

  private static boolean matches(Object cell, Condition condition) {
    if (!(cell instanceof Number number)) {
      return condition.words.contains(cell.toString());
    }
    double tolerance = cell instanceof Double ? TOLERANCE : 0;
    for (double wanted : condition.numbers) {
      if (Math.abs(number.doubleValue() - wanted) <= tolerance * Math.abs(wanted)) {
        return true;
      }
    }
    return false;
  }

  private static double number(String word) {
    try {
      return ValueType.real().parse(word);
    } catch (InputException notANumber) {
      return Double.NaN;
    }
  }
}
