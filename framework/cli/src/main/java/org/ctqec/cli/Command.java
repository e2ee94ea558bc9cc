package org.ctqec.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

/**
 * One subcommand, listed in {@link Commands}. An instance serves one call: it keeps its {@link
 * Options} in fields, declares them, and reads their values when it runs.
 */
interface Command {
  /** Adds its own options and positional parameters. Those that all commands share come later. */
  default void declare(CommandSpec spec) {}

  /**
   * Does the work and returns an {@link ExitStatus}. What it throws becomes a message and a status:
   * 2 for an {@link org.ctqec.api.InputException}, 1 for anything else.
   */
  int run(Invocation invocation) throws IOException, InterruptedException;
}
