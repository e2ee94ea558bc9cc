package org.ctqec.decoders.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ctqec.numerics.BinarySpan;

/** Searches redundant checks for a basis in which no qubit meets more than two, by backtracking. */
final class GraphBasis {
  /** The problem contains that of a Hamiltonian path, so the search must be able to give up. */
  private static final int MAX_DEAD_ENDS = 2000;

  /** A check, and what is left of it when reduced by those chosen. */
  private record Candidate(BitSet check, BitSet rest) {}

  private final List<BitSet> chosen = new ArrayList<>();
  private int deadEnds;

  private GraphBasis() {}

  /**
   * The first such basis in the order of the checks, unless there is none or the search gives up.
   */
  static Optional<List<BitSet>> find(List<BitSet> checks) {
    GraphBasis search = new GraphBasis();
    List<Candidate> all =
        checks.stream().filter(c -> !c.isEmpty()).map(c -> new Candidate(c, c)).toList();
    return search.extend(all, rank(all), new BitSet())
        ? Optional.of(search.chosen)
        : Optional.empty();
  }

  /** Chooses so many more checks, given the qubits that the chosen ones meet. */
  private boolean extend(List<Candidate> candidates, int missing, BitSet met) {
    if (missing == 0) {
      return true;
    }
    for (List<Candidate> left = candidates; left.size() >= missing; ) {
      Candidate next = left.get(0);
      left = left.subList(1, left.size());
      BitSet nowMet = (BitSet) met.clone();
      nowMet.or(next.check);
      chosen.add(next.check);
      if (extend(compatible(left, next, met), missing - 1, nowMet)) {
        return true;
      }
      chosen.remove(chosen.size() - 1);
      if (++deadEnds > MAX_DEAD_ENDS || left.size() < missing || rank(left) < missing) {
        break;
      }
    }
    return false;
  }

  /**
   * The candidates that stay independent, and off the qubits that the next is the second to meet.
   */
  private static List<Candidate> compatible(
      List<Candidate> candidates, Candidate next, BitSet met) {
    BitSet full = (BitSet) met.clone();
    full.and(next.check);
    int pivot = next.rest.nextSetBit(0);
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : candidates) {
      BitSet rest = candidate.rest;
      if (rest.get(pivot)) {
        rest = (BitSet) rest.clone();
        rest.xor(next.rest);
      }
      if (!rest.isEmpty() && !candidate.check.intersects(full)) {
        kept.add(new Candidate(candidate.check, rest));
      }
    }
    return kept;
  }

  private static int rank(List<Candidate> candidates) {
    return BinarySpan.of(candidates.stream().map(Candidate::rest).toList()).dimension();
  }
}
