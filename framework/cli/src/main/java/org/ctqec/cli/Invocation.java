package org.ctqec.cli;

import java.io.PrintStream;

/** What a running command is lent: the streams, the shared options and the plugins. */
final class Invocation implements AutoCloseable {
  private final PrintStream out;
  private final PrintStream err;
  private final SharedOptions options;

  Invocation(PrintStream out, PrintStream err, SharedOptions options) {
    this.out = out;
    this.err = err;
    this.options = options;
  }

  /** Standard output, for results. */
  PrintStream out() {
    return out;
  }

  /** Standard error, for progress, warnings and logs. */
  PrintStream err() {
    return err;
  }

  SharedOptions options() {
    return options;
  }

  void warn(String message) {
    err.println("warning: " + message);
  }

  @Override
  public void close() {}
}
