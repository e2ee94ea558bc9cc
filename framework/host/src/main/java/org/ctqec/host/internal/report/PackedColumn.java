package org.ctqec.host.internal.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ctqec.api.measure.Column;
import org.jspecify.annotations.Nullable;

/**
 * A column as the browser reads it: base 64 of one little-endian double for each cell, which is
 * exact and far quicker to write than decimals.
 *
 * <p>NaN is an empty cell. In a column that is not {@code REAL} the double is an index into {@code
 * words}, which also keeps every digit of a large integer.
 */
final class PackedColumn {
  private final Column column;
  private final double[] cells;
  private final Map<Object, Integer> words = new LinkedHashMap<>();
  private int size;

  PackedColumn(Column column, int capacity) {
    this.column = column;
    this.cells = new double[capacity];
  }

  void add(@Nullable Object cell) {
    if (cell == null) {
      cells[size++] = Double.NaN;
    } else if (column.type() == Column.Type.REAL) {
      cells[size++] = ((Number) cell).doubleValue();
    } else {
      Integer known = words.putIfAbsent(cell, words.size());
      cells[size++] = known == null ? words.size() - 1 : known;
    }
  }

  void describe(JsonWriter json) throws IOException {
    json.beginObject().name("name").value(column.name());
    json.name("key").value(column.role() == Column.Role.KEY);
    json.name("numeric").value(column.type() != Column.Type.TEXT);
    if (column.type() != Column.Type.REAL) {
      json.name("words").beginArray();
      for (Object word : words.keySet()) {
        json.value(word.toString());
      }
      json.endArray();
    }
    json.endObject();
  }

  byte[] base64() {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(cells, 0, size);
    return Base64.getEncoder().encode(bytes.array());
  }
}
