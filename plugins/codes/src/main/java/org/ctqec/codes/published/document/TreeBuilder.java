package org.ctqec.codes.published.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.internal.arrays.TextLine;

/** Builds trees from a parser's events, within limits that count an alias as what it repeats. */
final class TreeBuilder {
  /** A value takes about 40 bytes, so these fit in 200 MiB. */
  static final int MAX_VALUES = 5_000_000;

  /** Far more than data needs, and few enough to walk by recursion. */
  static final int MAX_DEPTH = 64;

  /** A finished value, with how many values and how many levels it holds. */
  record Subtree(Value value, int size, int depth) {}

  /** A list or mapping that is still open. The items of a mapping are keys and values in turn. */
  private static final class Open {
    final List<Value> items = new ArrayList<>();
    final int line;
    final int valuesBefore;
    int depth;

    Open(int line, int valuesBefore) {
      this.line = line;
      this.valuesBefore = valuesBefore;
    }
  }

  private final String file;
  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open(1, 0)));
  private int values;

  TreeBuilder(String file) {
    this.file = file;
  }

  /** Adds a scalar, which counts once more for each 32 characters. */
  Subtree scalar(String text, int line) {
    String shared = text.length() == 1 ? text.intern() : text;
    return add(new Subtree(new Value.Scalar(shared, line), 1 + text.length() / 32, 0), line);
  }

  void begin(int line) {
    open.push(new Open(line, values));
    requireWithinLimits(0, line);
  }

  Subtree end(boolean isMapping) {
    Open ended = open.pop();
    int size = values - ended.valuesBefore + 1;
    values = ended.valuesBefore;
    Value value = isMapping ? mapping(ended) : new Value.Sequence(ended.items, ended.line);
    return add(new Subtree(value, size, ended.depth + 1), ended.line);
  }

  Subtree add(Subtree tree, int line) {
    values += tree.size;
    requireWithinLimits(tree.depth, line);
    Open parent = open.getFirst();
    parent.items.add(tree.value);
    parent.depth = Math.max(parent.depth, tree.depth);
    return tree;
  }

  /** The document. Several in one file, as in JSON Lines, make a list at line 0. */
  Value result() {
    List<Value> documents = open.getFirst().items;
    return documents.size() == 1 ? documents.get(0) : new Value.Sequence(documents, 0);
  }

  InputException error(int line, String cause) {
    return new InputException(new Location(file, line), cause);
  }

  private void requireWithinLimits(int depth, int line) {
    if (values > MAX_VALUES || open.size() - 1 + depth > MAX_DEPTH) {
      throw error(
          line, "this passes the limit of %s values or %s levels".formatted(MAX_VALUES, MAX_DEPTH));
    }
  }

  private Value mapping(Open ended) {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (int i = 0; i < ended.items.size(); i += 2) {
      if (ended.items.get(i) instanceof Value.Sequence row
          && ended.items.get(i + 1) instanceof Value.Scalar value
          && value.text().isEmpty()) {
        throw error(row.line(), "this list stands outside any field; check the brackets before it");
      }
      // Python writes tuples as keys, and no such field is ever looked up.
      if (ended.items.get(i) instanceof Value.Scalar key
          && fields.put(key.text(), ended.items.get(i + 1)) != null) {
        throw error(key.line(), "the key " + TextLine.quote(key.text()) + " appears twice");
      }
    }
    // YAML's merge key brings in the fields of other mappings.
    Value merged = fields.remove("<<");
    if (merged != null) {
      for (Value other : merged instanceof Value.Sequence list ? list.items() : List.of(merged)) {
        if (other instanceof Value.Mapping mapping) {
          mapping.fields().forEach(fields::putIfAbsent);
        }
      }
    }
    return new Value.Mapping(fields, ended.line);
  }
}
