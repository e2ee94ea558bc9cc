package org.ctqec.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;

  /** Anything but wrong input. */
  static final int FAILED = 1;

  /** The input is wrong or past a limit. */
  static final int WRONG_INPUT = 2;

  private ExitStatus() {}
}
