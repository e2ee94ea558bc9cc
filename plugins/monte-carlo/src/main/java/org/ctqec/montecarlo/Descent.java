package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Reaches rare failures from common ones. An error is drawn on the top level; if it fails, one jump
 * after another is taken away, such that what is left still fails. With x on level w + 1, y one of
 * its w + 1 children, and q(y) the chance that y still fails after one more jump,
 *
 * <pre>  f(w) = mean over x and y of [x fails] [y fails] / q(y).</pre>
 *
 * The number of tries until y fails again estimates 1/q(y) without bias. So each walk gives an
 * independent, unbiased estimate of f on every level, provided that no failing y has q(y) = 0.
 *
 * @param top the level on which errors are drawn
 * @param bottom the lowest level that is estimated
 */
record Descent(Faults faults, int top, int bottom) {
  /** Walks are dealt into this many groups, whose scatter gives the standard error. */
  static final int GROUPS = 64;

  private static final int FAILURES_TO_AWAIT = 4;

  boolean covers(int level) {
    return level >= bottom && level < top;
  }

  int group(int key) {
    return key % GROUPS;
  }

  int logicalClass(int key) {
    return key / GROUPS % faults.classes();
  }

  int level(int key) {
    return key / GROUPS / faults.classes();
  }

  void walk(Ladder.Proposal proposal, SplittableRandom random, int group, Tally tally) {
    int[] error = proposal.draw();
    if (!Faults.fails(faults.outcome(error))) {
      return;
    }
    double weight = 1;
    for (int level = top - 1; level >= bottom; level--) {
      List<int[]> failing = failingChildren(error);
      if (failing.isEmpty()) {
        return;
      }
      error = failing.get(random.nextInt(failing.size()));
      weight *= failing.size() / (level + 1.0) * triesToFailAgain(error, proposal);
      int key = (level * faults.classes() + (faults.outcome(error) >> 1)) * GROUPS + group;
      tally.add(key, weight * proposal.weight(error));
    }
  }

  private List<int[]> failingChildren(int[] error) {
    List<int[]> failing = new ArrayList<>();
    for (int removed = 0; removed < error.length; removed++) {
      int[] child = Arrays.copyOf(error, error.length - 1);
      if (removed < child.length) {
        child[removed] = error[child.length];
      }
      if (Faults.fails(faults.outcome(child))) {
        failing.add(child);
      }
    }
    return failing;
  }

  private double triesToFailAgain(int[] error, Ladder.Proposal proposal) {
    int[] longer = Arrays.copyOf(error, error.length + 1);
    double tries = 0;
    for (int failures = 0; failures < FAILURES_TO_AWAIT; tries++) {
      longer[error.length] = proposal.extend(error);
      failures += Faults.fails(faults.outcome(longer)) ? 1 : 0;
    }
    return tries / FAILURES_TO_AWAIT;
  }
}
