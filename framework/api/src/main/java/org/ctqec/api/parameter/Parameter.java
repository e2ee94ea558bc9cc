package org.ctqec.api.parameter;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A declared parameter, and the typed key to its value. Immutable; compared by identity, so keep it
 * in a constant:
 *
 * <pre>{@code
 * static final Parameter<Integer> ORDER =
 *     Parameter.of("order", ValueType.integer(1, 100), "Highest order kept").orElse("2");
 * }</pre>
 */
public final class Parameter<T> {
  private final String name;
  private final ValueType<T> type;
  private final String help;
  private final boolean required;
  private final @Nullable String defaultText;

  private Parameter(
      String name, ValueType<T> type, String help, boolean required, @Nullable String defaultText) {
    this.name = name;
    this.type = type;
    this.help = help;
    this.required = required;
    this.defaultText = defaultText;
  }

  /** A required parameter, named in lower case with hyphens, with one line of help. */
  public static <T> Parameter<T> of(String name, ValueType<T> type, String help) {
    return new Parameter<>(name, type, help, true, null);
  }

  /** This parameter with a default: a single value, written as a user would write it. */
  public Parameter<T> orElse(String text) {
    return new Parameter<>(name, type, help, false, text);
  }

  /** This parameter, allowed to be absent. Read it with {@link Arguments#find}. */
  public Parameter<T> optional() {
    return new Parameter<>(name, type, help, false, null);
  }

  public String name() {
    return name;
  }

  public ValueType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  public boolean required() {
    return required;
  }

  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  @Override
  public String toString() {
    return name;
  }
}
