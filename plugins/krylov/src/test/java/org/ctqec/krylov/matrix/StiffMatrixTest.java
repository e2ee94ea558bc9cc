package org.ctqec.krylov.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chain 0 ⇄ 1 → lost, whose slow rate is the small root of λ² − (γ + 2)λ + 1. */
class StiffMatrixTest {
  /** Coordinates: the chance of not being lost, and that of being in state 1. */
  private static double[][] chain(double rate) {
    return new double[][] {{0, 1}, {-1, -rate - 2}};
  }

  private static double slowRate(double rate) {
    return 2 / (rate + 2 + Math.sqrt(rate * (rate + 4)));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.7", "1e3, 1e-2", "1e9, 1", "1e9, 1e9", "1e15, 3"})
  void theLadderKeepsTheDigitsOfASlowLoss(double rate, double time) {
    double slow = slowRate(rate);
    double fast = 1 / slow;
    double change =
        (fast * Math.expm1(-slow * time) - slow * Math.expm1(-fast * time)) / (fast - slow);
    double[][] found = Ladder.continuous(chain(rate), 2).advance(new double[1][1], time);
    assertEquals(1, found[0][0] / change, 1e-14);
  }

  @Test
  void theLadderRaisesToPowersPastAnyInteger() {
    double[][] found = Ladder.discrete(new double[][] {{-1e-30}}).advance(new double[1][1], 3e30);
    assertEquals(Math.expm1(-3), found[0][0], 1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1e4, 1e15})
  void theSlowSubspaceKeepsTheDigitsOfASlowRate(double rate) {
    SlowSubspace subspace = SlowSubspace.of(chain(rate), 1).orElseThrow();
    assertEquals(-1, subspace.generator()[0][0] / slowRate(rate), 1e-15);
    assertEquals(-1, subspace.remainder()[0][0] * slowRate(rate), 1e-15);
  }

  @Test
  void aRotationHasNoSlowSubspace() {
    assertTrue(SlowSubspace.of(new double[][] {{0, 1}, {-1, -0.1}}, 1).isEmpty());
  }
}
