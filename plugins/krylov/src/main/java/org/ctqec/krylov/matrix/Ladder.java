package org.ctqec.krylov.matrix;

import java.util.ArrayList;
import java.util.List;

/**
 * Evolves the first few unit vectors for any time, through the changes X_k = exp(2^k·hA) − I.
 *
 * <p>Each rung is X ← 2X + X², and a state is carried as its change from the start. The identity is
 * never added to a small entry, so a slow decay keeps its digits beside a fast one however stiff A
 * is, and the cost grows only with the logarithm of ‖A‖t.
 */
public final class Ladder {
  /** The first step h is a power of two with ‖A‖h under 2 to the minus this. */
  private static final int STEP_BITS = 5;

  /** Taylor terms that bring such a step to full precision. */
  private static final int TERMS = 8;

  private final double[][] generator;
  private final int terms;
  private final double step;
  private final List<double[][]> rungs = new ArrayList<>();

  private Ladder(double[][] generator, int terms, double step) {
    this.generator = generator;
    this.terms = terms;
    this.step = step;
  }

  /** For x' = xA, where the changes of interest may first appear at this power of the time. */
  public static Ladder continuous(double[][] generator, int leadingPower) {
    double norm = Matrices.norm(generator);
    double step =
        norm == 0 ? Double.MAX_VALUE : Math.scalb(1.0, -Math.getExponent(norm) - 1 - STEP_BITS);
    return new Ladder(generator, TERMS + leadingPower, step);
  }

  /** For x ← x + xX in each unit of time. Times must be whole numbers. */
  public static Ladder discrete(double[][] change) {
    return new Ladder(change, 1, 1);
  }

  /** The change of the first unit vectors, this long after they had changed by {@code change}. */
  public double[][] advance(double[][] change, double time) {
    double[][] total = Matrices.block(change, 0, change.length, 0, generator.length);
    double rest = time;
    while (rest >= step) {
      int rung = Math.getExponent(rest) - Math.getExponent(step);
      Matrices.add(1, Matrices.times(state(total), rung(rung)), total);
      rest -= Math.scalb(step, rung);
    }
    return rest > 0 ? Matrices.add(1, taylor(state(total), rest), total) : total;
  }

  /**
   * How long, up to this time, an error in a coordinate goes on adding up: about the time for which
   * that coordinate remembers any of the inputs 1 … inputs − 1.
   */
  public double memory(int coordinate, int inputs, double time) {
    double span = step;
    for (int k = 0; span < time; k++, span *= 2) {
      double[][] change = rung(k);
      double kept = 0;
      for (int input = 1; input < inputs; input++) {
        kept += Math.abs(change[input][coordinate] + (input == coordinate ? 1 : 0));
      }
      if (kept < 0.1) {
        return span;
      }
    }
    return time;
  }

  private static double[][] state(double[][] change) {
    return Matrices.addIdentity(1, Matrices.scaled(1, change));
  }

  private double[][] rung(int index) {
    if (rungs.isEmpty()) {
      rungs.add(taylor(Matrices.identity(generator.length, generator.length), step));
    }
    while (rungs.size() <= index) {
      double[][] last = rungs.get(rungs.size() - 1);
      rungs.add(Matrices.add(2, last, Matrices.times(last, last)));
    }
    return rungs.get(index);
  }

  /** Returns rows · (exp(tA) − I) for t ≤ h. */
  private double[][] taylor(double[][] rows, double time) {
    double[][] sum = new double[rows.length][generator.length];
    double[][] term = rows;
    for (int n = 1; n <= terms; n++) {
      term = Matrices.times(Matrices.scaled(time / n, term), generator);
      Matrices.add(1, term, sum);
    }
    return sum;
  }
}
