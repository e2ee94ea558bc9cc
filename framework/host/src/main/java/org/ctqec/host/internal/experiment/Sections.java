package org.ctqec.host.internal.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.Component;
import org.ctqec.api.parameter.ValueType;
import org.ctqec.host.internal.experiment.Node.Mapping;
import org.ctqec.host.internal.experiment.Node.Sequence;
import org.jspecify.annotations.Nullable;

/** Reads the sections that hold lists. What has a mistake is recorded and left out. */
final class Sections {
  /** The components of a list that could be read, and whether that is all of them. */
  record Listed<C extends Component>(List<Choice<C>> choices, boolean isWhole) {}

  static final ValueType<List<Double>> TIME_LIST = ValueType.nonNegative().list();
  static final ValueType<Range> TIME_RANGE =
      Range.type(ValueType.nonNegative(), Limits.TIME_POINTS);

  private final ValueReader reader;
  private final Findings findings;

  Sections(ValueReader reader) {
    this.reader = reader;
    this.findings = reader.findings();
  }

  <C extends Component> Listed<C> list(Class<C> type, Node node, Section section) {
    List<Choice<C>> choices = new ArrayList<>();
    List<Node> items = node.items();
    if (!hasSize(node, section.key(), Limits.LIST_ENTRIES)) {
      return new Listed<>(List.of(), false);
    }
    for (int i = 0; i < items.size(); i++) {
      String path = node instanceof Sequence ? section.key() + "." + i : section.key();
      Choice<C> choice = reader.choice(type, items.get(i), path);
      if (choice != null) {
        choices.add(choice);
      }
    }
    boolean distinct = section == Section.NOISE || hasDistinctLabels(choices, section);
    return new Listed<>(List.copyOf(choices), distinct && choices.size() == items.size());
  }

  @Nullable Value<List<Double>> times(Node node) {
    String path = Section.TIME.key();
    if (node instanceof Mapping mapping && mapping.shorthand() == null) {
      Value<Range> range = reader.read(TIME_RANGE, node, path);
      return range == null ? null : range.holding(range.value().values());
    }
    return hasSize(node, path, Limits.TIME_POINTS) ? reader.read(TIME_LIST, node, path) : null;
  }

  /** Records a mistake unless a list has from one to {@code most} entries. */
  boolean hasSize(Node list, String path, int most) {
    int size = list.items().size();
    if (size == 0) {
      findings.mistake(list.location(), path + ": the list is empty");
    } else if (size > most) {
      findings.mistake(
          list.location(), path + ": " + size + " entries are past the limit of " + most);
    }
    return size > 0 && size <= most;
  }

  private boolean hasDistinctLabels(List<? extends Choice<?>> choices, Section section) {
    Map<String, Choice<?>> seen = new HashMap<>();
    for (Choice<?> choice : choices) {
      Choice<?> first = seen.putIfAbsent(Labels.identity(choice.label()), choice);
      if (first != null) {
        findings.mistake(
            choice.location(),
            section.key()
                + ": duplicate label "
                + Spelling.quote(choice.label())
                + "; "
                + first.location()
                + " has "
                + Spelling.quote(first.label())
                + ", so give one of them another 'label'");
      }
    }
    return seen.size() == choices.size();
  }
}
