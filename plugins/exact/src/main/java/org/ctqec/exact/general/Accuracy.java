package org.ctqec.exact.general;

/**
 * What a reduction aims for, and what it may spend.
 *
 * @param tolerance the error allowed in an entry of the logical channel
 * @param basisBytes the memory for the vectors of one basis
 * @param maxSize the most vectors in one basis, for which the small matrices still fit
 */
record Accuracy(double tolerance, double basisBytes, int maxSize) {
  /** A result that is less certain than this share of itself is refused. */
  private static final double USELESS = 0.01;

  /** The error allowed in a small quantity, as a share: nine digits by default, at least three. */
  double relative() {
    return Math.min(1e-3, 1000 * tolerance);
  }

  /** The error allowed in a quantity of this size. */
  double allowed(double size) {
    return Math.min(tolerance, relative() * size);
  }

  /** Whether this error leaves fewer than six digits, and fewer than were asked for. */
  boolean doubtful(double error, double size) {
    return !(error <= Math.max(1e-6, relative()) * size);
  }

  boolean useless(double error, double size) {
    return !(error <= USELESS * size);
  }
}
