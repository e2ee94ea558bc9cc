package org.ctqec.decoders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.model.PauliJump;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/**
 * The errors that Pauli noise can cause, up to stabilizers. An error's index holds the coordinates
 * of its syndrome above {@link #logicalBits} low bits, which tell apart the logical classes that
 * share the syndrome. Indices XOR when errors multiply.
 */
final class ErrorCosets {
  private static final int MAX_BITS = 26;
  private static final int TASK = 1 << 15;

  private final Span syndromes = new Span();
  private final Span logicals = new Span();

  /** The total rate of the jumps with each index, in an order that makes indices grow slowly. */
  private final Map<Integer, Double> rates = new LinkedHashMap<>();

  private final Reindexing classOfIndex;

  ErrorCosets(StabilizerCode code, List<PauliJump> unordered) {
    List<PauliJump> jumps = new ArrayList<>(unordered);
    jumps.sort(Comparator.comparingInt(ErrorCosets::lastQubit));
    int[] basisClasses = new int[Span.MAX_DIMENSION];
    int[] high = new int[jumps.size()];
    int[] low = new int[jumps.size()];
    for (int j = 0; j < jumps.size(); j++) {
      PauliString pauli = jumps.get(j).pauli();
      int known = syndromes.dimension();
      high[j] = syndromes.add(code.syndrome(pauli));
      if (syndromes.dimension() > known) {
        basisClasses[known] = code.logicalClass(pauli);
      }
      int residue = code.logicalClass(pauli) ^ new Reindexing(basisClasses).image(high[j]);
      low[j] = logicals.add(BitSet.valueOf(new long[] {Integer.toUnsignedLong(residue)}));
      requireFits();
    }
    for (int j = 0; j < jumps.size(); j++) {
      rates.merge((high[j] << logicalBits()) | low[j], jumps.get(j).rate(), Double::sum);
    }
    rates.remove(0);
    int[] classes = new int[bits()];
    for (int i = 0; i < logicalBits(); i++) {
      classes[i] = (int) logicals.basis().get(i).toLongArray()[0];
    }
    System.arraycopy(basisClasses, 0, classes, logicalBits(), syndromes.dimension());
    classOfIndex = new Reindexing(classes);
  }

  private static int lastQubit(PauliJump jump) {
    return Math.max(jump.pauli().x().length(), jump.pauli().z().length());
  }

  private void requireFits() {
    if (bits() > MAX_BITS) {
      throw new InputException(
          "maximum-likelihood weighs every syndrome and logical class that the noise can"
              + " cause, and here there are more than its limit of 2^"
              + MAX_BITS
              + "; use decoder: auto, or matching on a surface or toric code");
    }
  }

  private int bits() {
    return syndromes.dimension() + logicals.dimension();
  }

  int logicalBits() {
    return logicals.dimension();
  }

  Span syndromes() {
    return syndromes;
  }

  int logicalClass(int index) {
    return classOfIndex.image(index);
  }

  double totalRate() {
    double total = 0;
    for (double rate : rates.values()) {
      total += rate;
    }
    return total;
  }

  /**
   * The probability of each index after such a wait. In time τ a jump at rate r has acted an odd
   * number of times with probability (1 − e^(−2rτ))/2, independently of the others. Nothing is
   * subtracted, so the least likely errors keep their digits.
   */
  double[] probabilities(List<Wait> waits, Context context) {
    double[] total = new double[1 << bits()];
    double[] share = waits.size() == 1 ? total : new double[total.length];
    for (int i = 0; i < waits.size(); i++) {
      distribute(waits.get(i), share, context);
      for (int index = 0; waits.size() > 1 && index < total.length; index++) {
        total[index] += share[index];
      }
      context.progress("weighing errors", (i + 1.0) / waits.size());
    }
    return total;
  }

  private void distribute(Wait wait, double[] share, Context context) {
    share[0] = wait.probability();
    int size = 1;
    for (Map.Entry<Integer, Double> jump : rates.entrySet()) {
      int move = jump.getKey();
      double odd = -Math.expm1(-2 * jump.getValue() * wait.time()) / 2;
      int filled = size;
      size = Math.max(size, Integer.highestOneBit(move) << 1);
      Arrays.fill(share, filled, size, 0);
      int task = Math.min(size / 2, TASK);
      context.parallel(size / 2 / task, part -> mix(share, part * task, task, move, odd));
    }
  }

  private static void mix(double[] share, int start, int pairs, int move, double odd) {
    int high = -Integer.highestOneBit(move);
    for (int pair = start; pair < start + pairs; pair++) {
      int index = pair + (pair & high);
      double here = share[index];
      double there = share[index ^ move];
      share[index] = (1 - odd) * here + odd * there;
      share[index ^ move] = (1 - odd) * there + odd * here;
    }
  }
}
