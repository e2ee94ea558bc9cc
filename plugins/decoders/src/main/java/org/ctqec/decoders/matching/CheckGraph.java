package org.ctqec.decoders.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ctqec.api.InputException;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.decoders.weight.Alphabet;
import org.ctqec.numerics.BinarySpan;
import org.jspecify.annotations.Nullable;

/**
 * The checks that one letter can trip, as a graph with an edge for each qubit. One more node is the
 * boundary, where an edge ends that meets too few checks. Nodes are chosen and numbered by their
 * qubits alone, so that the order in which a code lists its checks breaks no tie.
 *
 * <p>Only independent checks are nodes. On a torus the redundant check so becomes the boundary,
 * which changes no correction's weight, because the other checks fix its outcome.
 */
final class CheckGraph {
  /** Shortest paths from a root: each node's distance, and the qubit that leads back from it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Tree(int[] distance, int[] lastQubit) {}

  private static final Comparator<BitSet> BY_QUBITS =
      Comparator.comparing(check -> check.stream().toArray(), Arrays::compare);

  private final int boundary;

  /** Entries 2q and 2q + 1 are the ends of qubit q. */
  private final int[] ends;

  private final List<List<Integer>> qubitsAt = new ArrayList<>();

  /** Built on first use. Racing threads build equal trees, and final fields publish them safely. */
  private final @Nullable Tree[] trees;

  /** For each generator, the nodes that are tripped when it alone of the generators is. */
  private final BitSet[] tripped;

  CheckGraph(StabilizerCode code, Alphabet letter) {
    List<BitSet> generators = supports(code.generators(), letter);
    List<BitSet> checks = independent(supports(code.checks(), letter));
    if (crowdedQubit(checks) >= 0) {
      // Another choice among redundant checks may make a graph; the list's own is the last resort.
      Comparator<BitSet> lightest = Comparator.comparingInt(BitSet::cardinality);
      checks =
          GraphBasis.find(
                  supports(code.checks(), letter).stream()
                      .sorted(lightest.thenComparing(BY_QUBITS))
                      .toList())
              .orElseGet(() -> independent(generators));
    }
    if (crowdedQubit(checks) >= 0) {
      throw new InputException(
          "matching needs every qubit to meet at most two checks of a kind, but qubit "
              + crowdedQubit(checks)
              + " meets more "
              + (letter == Alphabet.X ? "Z" : "X")
              + " checks than that; use decoder: css");
    }
    boundary = checks.size();
    ends = new int[2 * code.sites()];
    Arrays.fill(ends, boundary);
    trees = new Tree[boundary + 1];
    for (BitSet check : checks.stream().sorted(BY_QUBITS).toList()) {
      List<Integer> support = check.stream().boxed().toList();
      for (int qubit : support) {
        ends[2 * qubit + (ends[2 * qubit] == boundary ? 0 : 1)] = qubitsAt.size();
      }
      qubitsAt.add(support);
    }
    qubitsAt.add(
        IntStream.range(0, code.sites()).filter(q -> ends[2 * q + 1] == boundary).boxed().toList());
    tripped = trippedNodes(generators, code.sites());
  }

  /** For each check, the qubits on which the letter trips it. */
  private static List<BitSet> supports(List<PauliString> checks, Alphabet letter) {
    return checks.stream().map(check -> letter == Alphabet.X ? check.z() : check.x()).toList();
  }

  /** A basis, which prefers the checks whose qubits lie closest together. */
  private static List<BitSet> independent(List<BitSet> checks) {
    Comparator<BitSet> byExtent = Comparator.comparingInt(c -> c.length() - c.nextSetBit(0));
    return BinarySpan.of(checks.stream().sorted(byExtent.thenComparing(BY_QUBITS)).toList())
        .basis();
  }

  /** The first qubit that meets more than two of the checks, or −1. */
  private static int crowdedQubit(List<BitSet> checks) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    BitSet more = new BitSet();
    for (BitSet check : checks) {
      check.stream().forEach(q -> (twice.get(q) ? more : once.get(q) ? twice : once).set(q));
    }
    return more.nextSetBit(0);
  }

  /**
   * Marks each generator with a bit above the qubits, and reduces them. The pivots of the rows that
   * then bear a generator's mark are an error that trips that generator alone.
   */
  private BitSet[] trippedNodes(List<BitSet> generators, int qubits) {
    BitSet[] nodes = new BitSet[generators.size()];
    List<BitSet> marked = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = new BitSet();
      BitSet row = (BitSet) generators.get(i).clone();
      row.set(qubits + i, !row.isEmpty());
      marked.add(row);
    }
    for (BitSet row : BinarySpan.of(marked).reducedBasis()) {
      int pivot = row.nextSetBit(0);
      for (int mark = row.nextSetBit(qubits); mark >= 0; mark = row.nextSetBit(mark + 1)) {
        nodes[mark - qubits].flip(ends[2 * pivot]);
        nodes[mark - qubits].flip(ends[2 * pivot + 1]);
        nodes[mark - qubits].clear(boundary);
      }
    }
    return nodes;
  }

  /** The nodes that a syndrome trips, in ascending order. */
  int[] defects(BitSet syndrome) {
    BitSet nodes = new BitSet(boundary);
    for (int i = syndrome.nextSetBit(0); i >= 0; i = syndrome.nextSetBit(i + 1)) {
      nodes.xor(tripped[i]);
    }
    int[] defects = new int[nodes.cardinality()];
    for (int i = 0, node = -1; i < defects.length; i++) {
      node = nodes.nextSetBit(node + 1);
      defects[i] = node;
    }
    return defects;
  }

  int boundary() {
    return boundary;
  }

  /** The distance from this node to each node that it is connected with. Do not change it. */
  int[] distances(int node) {
    return tree(node).distance;
  }

  /** Toggles the qubits along a shortest path. */
  void flipPath(int from, int to, BitSet qubits) {
    int[] lastQubit = tree(from).lastQubit;
    for (int node = to; node != from; node = across(lastQubit[node], node)) {
      qubits.flip(lastQubit[node]);
    }
  }

  /** The qubits of a cycle for each qubit; together they span all strings without a syndrome. */
  List<BitSet> cycles() {
    List<BitSet> cycles = new ArrayList<>();
    for (int qubit = 0; qubit < ends.length / 2; qubit++) {
      BitSet cycle = new BitSet();
      cycle.set(qubit);
      flipPath(boundary, ends[2 * qubit], cycle);
      flipPath(boundary, ends[2 * qubit + 1], cycle);
      cycles.add(cycle);
    }
    return cycles;
  }

  private int across(int qubit, int node) {
    return ends[2 * qubit] ^ ends[2 * qubit + 1] ^ node;
  }

  private Tree tree(int root) {
    Tree tree = trees[root];
    if (tree == null) {
      tree = search(root);
      trees[root] = tree;
    }
    return tree;
  }

  private Tree search(int root) {
    int[] distance = new int[boundary + 1];
    int[] lastQubit = new int[boundary + 1];
    int[] queue = new int[boundary + 1];
    queue[0] = root;
    for (int head = 0, tail = 1; head < tail; head++) {
      int node = queue[head];
      for (int qubit : qubitsAt.get(node)) {
        int next = across(qubit, node);
        if (next != root && distance[next] == 0) {
          distance[next] = distance[node] + 1;
          lastQubit[next] = qubit;
          queue[tail++] = next;
        }
      }
    }
    return new Tree(distance, lastQubit);
  }
}
