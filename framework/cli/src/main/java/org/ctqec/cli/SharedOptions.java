package org.ctqec.cli;

import java.nio.file.Path;
import java.util.List;
import org.ctqec.api.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that every command takes, before or after its name. */
final class SharedOptions {
  private static final int MAX_THREADS = 4096;

  private final OptionSpec set =
      Options.repeated(
          "--set", "PATH=VALUE", String.class, "Change a value of the experiment (repeatable)");
  private final OptionSpec plugins =
      Options.repeated(
          "--plugins", "DIR", Path.class, "Also load the JARs in this folder (repeatable)");
  private final OptionSpec threads =
      Options.value("--threads", "N", Integer.class, "Threads to use (default: one for each core)");
  private final OptionSpec quiet = Options.flag("--quiet", "Print no progress");
  private final OptionSpec verbose = Options.flag("--verbose", "Print logs and stack traces");
  private final OptionSpec version =
      OptionSpec.builder("-V", "--version")
          .versionHelp(true)
          .description("Print the version")
          .build();
  private final OptionSpec help =
      OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help").build();

  /** Whether this word is a shared option that takes the next word as its value. */
  boolean takesValue(String word) {
    return word.equals(set.longestName())
        || word.equals(plugins.longestName())
        || word.equals(threads.longestName());
  }

  void declare(CommandSpec spec) {
    for (OptionSpec option : List.of(set, plugins, threads, quiet, verbose, version, help)) {
      spec.addOption(option);
    }
  }

  List<String> overrides() {
    return Options.values(set);
  }

  List<Path> pluginFolders() {
    return Options.values(plugins);
  }

  int threads() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  /** Throws {@link InputException} for a value out of range, whether or not it will be used. */
  void check() {
    Integer given = threads.getValue();
    if (given != null && (given < 1 || given > MAX_THREADS)) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", found " + given);
    }
  }

  int threads(int byDefault) {
    Integer given = threads.getValue();
    return given == null ? byDefault : given;
  }

  boolean quiet() {
    return quiet.<Boolean>getValue();
  }

  boolean verbose() {
    return verbose.<Boolean>getValue();
  }
}
