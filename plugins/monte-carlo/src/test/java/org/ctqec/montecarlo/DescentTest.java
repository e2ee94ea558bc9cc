package org.ctqec.montecarlo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.SyndromeChannel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescentTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.02})
  void walksFindTheFailureProbabilityThatEnumerationGives(double slowRate) {
    Problem problem = Problems.matchedSurface(5, slowRate, 0, 1);
    Faults faults =
        new Faults(
            ((SyndromeChannel) problem.recovery().action()).decoding(),
            problem.noise().pauliJumps(problem.code()).orElseThrow());
    Ladder ladder = Ladder.of(faults.rates(), 0.05);
    double[] enumerated = new double[faults.classes()];
    ladder.enumerate(
        3, new Subsets(0, 1), (error, p) -> enumerated[faults.outcome(error) >> 1] += p);
    assertEquals(1, Arrays.stream(enumerated).sum(), 1e-12);

    Descent descent = new Descent(faults, 6, 2);
    SplittableRandom random = new SplittableRandom(1);
    Tally tally = new Tally();
    int walks = 40_000;
    for (int i = 0; i < walks; i++) {
      descent.walk(ladder.proposal(6, random), random, 0, tally);
    }
    int classesSeen = 0;
    for (Map.Entry<Integer, Tally.Entry> entry : tally.entries().entrySet()) {
      assertTrue(descent.level(entry.getKey()) >= 3, "two jumps cannot defeat distance 5");
      if (descent.level(entry.getKey()) == 3) {
        double expected = enumerated[descent.logicalClass(entry.getKey())];
        double error = Math.sqrt(entry.getValue().squares()) / walks;
        assertEquals(expected, entry.getValue().weight() / walks, 4 * error);
        assertTrue(error < 0.15 * expected);
        classesSeen++;
      }
    }
    assertEquals(2, classesSeen);
  }
}
