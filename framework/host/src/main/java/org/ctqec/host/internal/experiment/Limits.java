package org.ctqec.host.internal.experiment;

/** What the reader accepts. Anything larger is refused quickly and within a 512 MiB heap. */
final class Limits {
  static final int FILE_BYTES = 4 << 20;

  /** The YAML scanner takes a time quadratic in the length of a word or comment. */
  static final int LINE_LENGTH = 1_000_000;

  /** For all the files that an experiment names, together. */
  static final int DATA_BYTES = 32 << 20;

  static final int NESTING = 32;
  static final int ALIASES = 10_000;

  /** Scalars, lists and maps, with every alias counted as a copy. */
  static final int VALUES = 500_000;

  /** The characters of all scalars, with every alias counted as a copy. */
  static final int CHARACTERS = 16_000_000;

  /** Noise models, solvers, observables or plots in one list. */
  static final int LIST_ENTRIES = 1000;

  static final int SWEEP_KEYS = 100;
  static final int SWEEP_POINTS = 100_000;
  static final int TIME_POINTS = 100_000;

  /** Time points summed over all sweep points. */
  static final int TOTAL_TIME_POINTS = 50_000_000;

  static final int LABEL_LENGTH = 100;

  private Limits() {}
}
