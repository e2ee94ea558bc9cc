package org.ctqec.host.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Values from an experiment or a table, shortened to fit in a sentence. */
final class Words {
  private static final int MOST_ITEMS = 12;

  private Words() {}

  static String of(@Nullable Object value) {
    if (value instanceof Double number) {
      return number(number, 6);
    }
    if (value instanceof List<?> list) {
      return "[" + items(list) + "]";
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.add(entry.getKey() + ": " + of(entry.getValue()));
      }
      return map.size() == 1 && map.containsKey("type") ? of(map.get("type")) : entries.toString();
    }
    return String.valueOf(value);
  }

  /** The items with commas between them; of a long list, its ends and its length. */
  static String items(List<?> list) {
    boolean whole = list.size() <= MOST_ITEMS;
    StringJoiner items = new StringJoiner(", ");
    for (Object item : whole ? list : list.subList(0, 3)) {
      items.add(of(item));
    }
    return whole
        ? items.toString()
        : items + ", …, " + of(list.get(list.size() - 1)) + " (" + list.size() + " values)";
  }

  static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return value < 0 ? "-∞" : "∞";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size >= 1e-3 && size < 1e6
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }
}
