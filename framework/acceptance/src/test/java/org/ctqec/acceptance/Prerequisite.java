package org.ctqec.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Something outside the project that a test needs. */
final class Prerequisite {
  private Prerequisite() {}

  /** Skips the test if it is absent, except where {@code CI} is set: there the test fails. */
  static void require(boolean present, String what) {
    assertTrue(present || System.getenv("CI") == null, "CI must provide " + what);
    assumeTrue(present, "this test needs " + what);
  }
}
