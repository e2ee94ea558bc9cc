package org.ctqec.cli;

import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares options without annotations, which picocli is slow to read. After parsing, {@code
 * getValue()} has the value, or null if the option was not given.
 */
final class Options {
  private Options() {}

  /** An option without a value. Its value is true or false, never null. */
  static OptionSpec flag(String name, String help) {
    return OptionSpec.builder(name)
        .type(boolean.class)
        .initialValue(false)
        .description(help)
        .build();
  }

  static OptionSpec value(String name, String label, Class<?> type, String help) {
    return OptionSpec.builder(name).paramLabel(label).type(type).description(help).build();
  }

  /** An option that may be repeated. Read it with {@link #values}. */
  static OptionSpec repeated(String name, String label, Class<?> type, String help) {
    return OptionSpec.builder(name)
        .paramLabel(label)
        .type(List.class)
        .auxiliaryTypes(type)
        .description(help)
        .build();
  }

  static <T> List<T> values(OptionSpec repeated) {
    List<T> values = repeated.getValue();
    return values == null ? List.of() : List.copyOf(values);
  }

  /** The one positional parameter of a command, which must be given. */
  static PositionalParamSpec required(String label, Class<?> type, String help) {
    return positional(label, type, help).arity("1").required(true).build();
  }

  /** The one positional parameter of a command, which may be left out. */
  static PositionalParamSpec optional(String label, Class<?> type, String help) {
    return positional(label, type, help).arity("0..1").build();
  }

  /** One or more positional parameters, whose value is a list. */
  static PositionalParamSpec several(String label, Class<?> type, String help) {
    return positional(label, List.class, help)
        .auxiliaryTypes(type)
        .index("0..*")
        .arity("1..*")
        .required(true)
        .build();
  }

  private static PositionalParamSpec.Builder positional(String label, Class<?> type, String help) {
    return PositionalParamSpec.builder().index("0").paramLabel(label).type(type).description(help);
  }
}
