package org.ctqec.api.model;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.InputException;

/** The pairs X̄_j, Z̄_j of a stabilizer code. */
record LogicalOperators(List<PauliString> x, List<PauliString> z) {
  LogicalOperators {
    x = List.copyOf(x);
    z = List.copyOf(z);
  }

  /** Checks the given operators, and derives the lists that are empty. */
  static LogicalOperators complete(
      int qubits, List<PauliString> generators, List<PauliString> x, List<PauliString> z) {
    int count = qubits - generators.size();
    check("logical-x", x, count, generators);
    check("logical-z", z, count, generators);
    if (!x.isEmpty() && !z.isEmpty()) {
      checkPairs(x, z);
      return new LogicalOperators(x, z);
    }
    // Single-qubit X's come first, so that a CSS code gets all-X and all-Z logical operators.
    List<PauliString> pool = new ArrayList<>();
    for (int i = 0; i < 2 * qubits; i++) {
      pool.add(PauliString.of(qubits, i < qubits ? 'X' : 'Z', i % qubits));
    }
    for (PauliString generator : generators) {
      takePartner(pool, generator);
    }
    if (!x.isEmpty()) {
      return new LogicalOperators(x, partners(pool, x));
    }
    if (!z.isEmpty()) {
      return new LogicalOperators(partners(pool, z), z);
    }
    return pairUp(pool, count);
  }

  /** Symplectic Gram–Schmidt on a basis of the normalizer. */
  private static LogicalOperators pairUp(List<PauliString> pool, int count) {
    List<PauliString> x = new ArrayList<>();
    List<PauliString> z = new ArrayList<>();
    while (x.size() < count) {
      PauliString first = pool.remove(0);
      if (pool.stream().anyMatch(other -> !other.commutesWith(first))) {
        PauliString second = takePartner(pool, first);
        pool.replaceAll(other -> other.commutesWith(second) ? other : product(other, first));
        x.add(first);
        z.add(second);
      }
    }
    return new LogicalOperators(x, z);
  }

  /**
   * For each given operator, one that anticommutes with it alone; they commute among themselves.
   */
  private static List<PauliString> partners(List<PauliString> pool, List<PauliString> given) {
    List<PauliString> found = new ArrayList<>();
    for (PauliString operator : given) {
      PauliString partner = takePartner(pool, operator);
      found.replaceAll(
          earlier -> earlier.commutesWith(operator) ? earlier : product(earlier, partner));
      found.add(partner);
    }
    for (int i = 0; i < found.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (!found.get(i).commutesWith(found.get(j))) {
          found.set(i, product(found.get(i), given.get(j)));
        }
      }
    }
    return found;
  }

  /**
   * Removes a string that anticommutes with the target, and makes all the others commute with the
   * target.
   */
  private static PauliString takePartner(List<PauliString> pool, PauliString target) {
    int index = 0;
    while (pool.get(index).commutesWith(target)) {
      index++;
    }
    PauliString partner = pool.remove(index);
    pool.replaceAll(other -> other.commutesWith(target) ? other : product(other, partner));
    return partner;
  }

  private static PauliString product(PauliString left, PauliString right) {
    return left.times(right).withPhase(0);
  }

  private static void check(
      String kind, List<PauliString> operators, int count, List<PauliString> generators) {
    if (operators.isEmpty()) {
      return;
    }
    if (operators.size() != count) {
      throw new InputException(
          kind
              + " lists "
              + operators.size()
              + " operators, but the generators leave "
              + count
              + " logical qubit"
              + (count == 1 ? "" : "s"));
    }
    PauliSpan span = new PauliSpan();
    generators.forEach(span::add);
    for (int i = 0; i < count; i++) {
      PauliString operator = operators.get(i);
      String name = name(kind, operators, i);
      StabilizerCode.requireObservable(name, operator, generators.size() + count);
      for (PauliString generator : generators) {
        if (!operator.commutesWith(generator)) {
          throw new InputException(name + " anticommutes with the generator " + generator);
        }
      }
      for (int j = 0; j < i; j++) {
        if (!operator.commutesWith(operators.get(j))) {
          throw new InputException(name + " anticommutes with " + name(kind, operators, j));
        }
      }
      if (span.add(operator).weight() == 0) {
        throw new InputException(
            name + " is a product of generators" + (i > 0 ? " and the operators before it" : ""));
      }
    }
  }

  private static void checkPairs(List<PauliString> x, List<PauliString> z) {
    for (int i = 0; i < x.size(); i++) {
      for (int j = 0; j < z.size(); j++) {
        if (x.get(i).commutesWith(z.get(j)) == (i == j)) {
          throw new InputException(
              name("logical-x", x, i)
                  + " must "
                  + (i == j ? "anticommute" : "commute")
                  + " with "
                  + name("logical-z", z, j));
        }
      }
    }
  }

  private static String name(String kind, List<PauliString> operators, int index) {
    return kind + " " + index + " (" + operators.get(index) + ")";
  }
}
