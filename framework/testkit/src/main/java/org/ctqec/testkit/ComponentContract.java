package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ctqec.api.Component;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;

/**
 * What every component must do: declare itself so that the host can load, check and describe it.
 */
public abstract class ComponentContract<C extends Component> {
  private static final String NAME = "[a-z0-9]+(-[a-z0-9]+)*";

  /** Keys that the host reads itself. */
  private final Set<String> reserved;

  ComponentContract(String... reserved) {
    this.reserved = Set.of(reserved);
  }

  /** The component to try. */
  protected abstract C component();

  /** The arguments to try it with. Override this where a parameter is required. */
  protected List<Arguments> examples() {
    return List.of(Arguments.defaults());
  }

  /**
   * Arguments by the names of their parameters. A string is read as an experiment would read it;
   * any other value must already be of its parameter's type.
   */
  protected final Arguments arguments(Map<String, ?> values) {
    Arguments arguments = Arguments.defaults();
    for (Map.Entry<String, ?> value : values.entrySet()) {
      arguments = with(arguments, parameter(value.getKey()), value.getValue());
    }
    return arguments;
  }

  @Test
  final void isAnExtension() {
    Class<?> type = component().getClass();
    assertTrue(type.isAnnotationPresent(Extension.class), "the class needs @Extension");
    assertDoesNotThrow(
        () -> type.getConstructor().newInstance(),
        "the class must be public, with a public constructor that takes no arguments");
  }

  @Test
  final void describesItself() {
    C component = component();
    assertName(component.name());
    component.aliases().forEach(ComponentContract::assertName);
    assertOneLine(component.summary(), "the summary");
  }

  @Test
  final void declaresItsParameters() {
    C component = component();
    assertEquals(component.parameters(), component.parameters(), "keep parameters in constants");
    Set<String> taken = new HashSet<>(reserved);
    taken.add("type");
    for (Parameter<?> parameter : component.parameters()) {
      assertName(parameter.name());
      assertTrue(taken.add(parameter.name()), "the name '" + parameter + "' is already in use");
      assertOneLine(parameter.help(), "the help of " + parameter);
      if (!needsHost(parameter.type())) {
        assertDoesNotThrow(
            () -> Arguments.defaults().find(parameter), "the default of " + parameter);
      }
    }
  }

  @Test
  final void hasExamples() {
    assertFalse(examples().isEmpty(), "with no examples nothing is tested");
  }

  private Parameter<?> parameter(String name) {
    return component().parameters().stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no parameter '" + name + "'"));
  }

  @SuppressWarnings("unchecked") // the caller of arguments() vouches for the type
  private static <T> Arguments with(Arguments arguments, Parameter<T> parameter, Object value) {
    return arguments.with(
        parameter, value instanceof String text ? parameter.type().parse(text) : (T) value);
  }

  private static boolean needsHost(ValueType<?> type) {
    if (type instanceof ValueType.Mapped<?, ?> mapped) {
      return needsHost(mapped.source());
    }
    if (type instanceof ValueType.ListOf<?> list) {
      return needsHost(list.element());
    }
    return type instanceof ValueType.Nested<?>
        || type instanceof ValueType.Group
        || type instanceof ValueType.File;
  }

  private static void assertName(String name) {
    assertTrue(name.matches(NAME), "'" + name + "' must be in lower case, with hyphens");
  }

  private static void assertOneLine(String text, String what) {
    assertTrue(!text.isBlank() && text.lines().count() == 1, what + " must be one line");
  }
}
