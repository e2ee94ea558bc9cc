package org.ctqec.krylov.space;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ctqec.api.model.CircuitChannel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Dissipation;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.KrausChannel;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.RecoveryAction;
import org.ctqec.api.model.StabilizerCode;

/**
 * The bands of the density matrix that can become non-zero. A Hamiltonian term moves a band by its
 * shift, and a jump or Kraus operator by the differences of its terms' shifts, so amplitude damping
 * and dephasing never leave the bands of the code space.
 */
final class ReachableBands {
  private final Shifts shifts;
  private final BitSet reached = new BitSet();
  private final Set<Integer> moves = new TreeSet<>();

  /** The number of states of the ancillas, which are the last digits of a band. */
  private final int ancillaStates;

  private ReachableBands(Code code) {
    ancillaStates = code.ancillaPopulations().size();
    shifts = new Shifts(code.allDimensions());
    reached.set(0);
  }

  /** From the code space of {@code followed}, which has the sites of the problem's code. */
  static int[] of(Problem problem, Code followed) {
    ReachableBands bands = new ReachableBands(problem.code());
    bands.addCode(problem.code());
    int[] ofCode = bands.closure();
    if (followed != problem.code()) {
      bands.addCode(followed);
    }
    bands.addGenerator(problem.noise());
    bands.addRecovery(problem.recovery().action());
    bands.addRecovery(problem.recovery().readout());
    boolean intoCode =
        problem.recovery().action() instanceof CodeSpaceChannel
            || problem.recovery().readout() instanceof CodeSpaceChannel;
    int[] all = bands.closure();
    while (intoCode && bands.addReturns(all, ofCode)) {
      all = bands.closure();
    }
    return all;
  }

  /** Adds what a channel into the code space makes of these bands; true if any of it is new. */
  private boolean addReturns(int[] bands, int[] ofCode) {
    int before = reached.cardinality();
    Arrays.stream(bands)
        .map(band -> band % ancillaStates)
        .distinct()
        .forEach(ofAncillas -> Arrays.stream(ofCode).forEach(own -> reached.set(own + ofAncillas)));
    return reached.cardinality() > before;
  }

  private void addCode(Code code) {
    if (code instanceof StabilizerCode stabilizer) {
      for (List<PauliString> paulis :
          List.of(stabilizer.generators(), stabilizer.logicalX(), stabilizer.logicalZ())) {
        for (PauliString pauli : paulis) {
          moves.add(shifts.mask(pauli.x()));
        }
      }
      return;
    }
    int[] states =
        code.codewords().stream()
            .flatMapToInt(word -> Arrays.stream(BandedSpace.support(word)))
            .distinct()
            .map(state -> state * ancillaStates)
            .toArray();
    for (int i = 0; i < states.length && reached.nextClearBit(0) < shifts.size(); i++) {
      for (int state : states) {
        reached.set(shifts.minus(states[i], state));
        reached.set(shifts.minus(state, states[i]));
      }
    }
  }

  private void addGenerator(Lindbladian generator) {
    addMoves(shifts.of(generator.hamiltonian()), 0);
    for (Jump jump : generator.jumps()) {
      addDifferences(jump.operator());
    }
  }

  private void addRecovery(RecoveryAction action) {
    if (action instanceof Dissipation dissipation) {
      addGenerator(dissipation.generator());
    } else if (action instanceof KrausChannel kraus) {
      kraus.operators().forEach(this::addDifferences);
    } else if (action instanceof CircuitChannel circuit) {
      circuit.steps().forEach(this::addRecovery);
    }
  }

  private void addDifferences(Operator operator) {
    BitSet all = shifts.of(operator);
    addMoves(all, all.nextSetBit(0));
  }

  private void addMoves(BitSet all, int origin) {
    for (int shift = all.nextSetBit(0); shift >= 0; shift = all.nextSetBit(shift + 1)) {
      moves.add(shifts.minus(shift, origin));
    }
  }

  /** The group is finite, so repeating a move also undoes it. */
  private int[] closure() {
    for (int move : moves) {
      for (int band = reached.nextSetBit(0); band >= 0; band = reached.nextSetBit(band + 1)) {
        for (int next = shifts.minus(band, move);
            !reached.get(next);
            next = shifts.minus(next, move)) {
          reached.set(next);
        }
      }
    }
    int[] bands = new int[reached.cardinality()];
    for (int i = 1; i < bands.length; i++) {
      bands[i] = reached.nextSetBit(bands[i - 1] + 1);
    }
    return bands;
  }
}
