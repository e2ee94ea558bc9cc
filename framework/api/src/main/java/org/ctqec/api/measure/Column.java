package org.ctqec.api.measure;

/** A column of a table. */
public record Column(String name, Type type, Role role) {
  /** The time. */
  public static final Column TIME = key("t", Type.REAL);

  /** The main result: the column to which {@code uncertainty} and {@code relative_error} refer. */
  public static final Column VALUE = result("value", Type.REAL);

  /** What the cells hold. */
  public enum Type {
    /** {@link Double}: never NaN; infinite only where that is the answer. */
    REAL,
    /** {@link Integer}, {@link Long} or {@link java.math.BigInteger}. */
    INTEGER,
    /** {@link String}. */
    TEXT
  }

  /** What the column is for. */
  public enum Role {
    /**
     * Says which quantity a row is; rows of different solvers are compared where their keys agree.
     */
    KEY,
    /** Holds something computed. */
    RESULT
  }

  public static Column key(String name, Type type) {
    return new Column(name, type, Role.KEY);
  }

  public static Column result(String name, Type type) {
    return new Column(name, type, Role.RESULT);
  }
}
