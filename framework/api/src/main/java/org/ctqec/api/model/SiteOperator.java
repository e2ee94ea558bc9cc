package org.ctqec.api.model;

import java.util.List;

/**
 * An operator on one site. X, Y and Z need a qubit; the others act on a mode cut off at any
 * dimension.
 */
public enum SiteOperator {
  X("X"),
  Y("Y"),
  Z("Z"),
  /** a|m⟩ = √m |m − 1⟩; on a qubit, |0⟩⟨1|. */
  LOWER("a"),
  /** The adjoint of a. */
  RAISE("adag"),
  /** n|m⟩ = m|m⟩. */
  NUMBER("n");

  private final String symbol;

  SiteOperator(String symbol) {
    this.symbol = symbol;
  }

  /** How it is written in an experiment. */
  public String symbol() {
    return symbol;
  }

  SiteOperator adjoint() {
    return this == LOWER ? RAISE : this == RAISE ? LOWER : this;
  }

  boolean needsQubit() {
    return this == X || this == Y || this == Z;
  }

  /** Every site operator sends a level to a multiple of one level: this one. */
  int target(int level) {
    return switch (this) {
      case X, Y -> 1 - level;
      case LOWER -> level - 1;
      case RAISE -> level + 1;
      case Z, NUMBER -> level;
    };
  }

  /** Returns ⟨target|this|level⟩. */
  Complex amplitude(int level, int dimension) {
    return switch (this) {
      case X -> Complex.ONE;
      case Y -> new Complex(0, 1 - 2 * level);
      case Z -> new Complex(1 - 2 * level, 0);
      case LOWER -> new Complex(Math.sqrt(level), 0);
      case RAISE -> new Complex(level + 1 < dimension ? Math.sqrt(level + 1) : 0, 0);
      case NUMBER -> new Complex(level, 0);
    };
  }

  /** The coefficients of I, X, Y and Z on a qubit. */
  List<Complex> pauliCoefficients() {
    Complex none = Complex.ZERO;
    Complex half = new Complex(0.5, 0);
    return switch (this) {
      case X -> List.of(none, Complex.ONE, none, none);
      case Y -> List.of(none, none, Complex.ONE, none);
      case Z -> List.of(none, none, none, Complex.ONE);
      case LOWER -> List.of(none, half, new Complex(0, 0.5), none);
      case RAISE -> List.of(none, half, new Complex(0, -0.5), none);
      case NUMBER -> List.of(half, none, none, half.times(-1));
    };
  }
}
