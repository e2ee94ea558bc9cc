package org.ctqec.exact.pauli;

/** A diagonal entry T of the logical channel and 1 − T, each with its own leading digits right. */
record Survival(double value, double loss) {
  static final Survival WHOLE = new Survival(1, 0);

  /** Returns ln |T|. */
  double log() {
    return loss < 0.5 ? Math.log1p(-loss) : Math.log(Math.abs(value));
  }
}
