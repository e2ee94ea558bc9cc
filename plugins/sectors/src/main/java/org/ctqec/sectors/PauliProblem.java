package org.ctqec.sectors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.internal.text.MemorySize;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.PauliJump;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.numerics.BinarySpan;

/** Pauli noise on a stabilizer code, with an error-free syndrome recovery. */
public final class PauliProblem {
  /** The most generators that the noise may trip. Their table of syndromes then takes 192 MiB. */
  private static final int MAX_GENERATORS = 24;

  /** The most qubits of a repetition code that is reduced by {@link RepetitionSums}. */
  private static final int MAX_REPETITION = 101;

  /** There is a sector for each of the 4^k logical Paulis, which is a million at this k. */
  private static final int MAX_LOGICAL_QUBITS = 10;

  /** The most logical qubits that solver monte-carlo takes, past which it is no advice. */
  private static final int MAX_SAMPLED_LOGICAL_QUBITS = 6;

  /** All sectors together may have 2 to this power Paulis. */
  private static final int MAX_TOTAL_BITS = 36;

  /** A logical class and a weight. */
  private static final int BYTES_PER_SYNDROME = Integer.BYTES + Long.BYTES;

  /** An allowance for the blocks, hash tables and bins of the scans. */
  private static final long WORKING_BYTES = 32L << 20;

  /** An allowance for what is kept of each sector, most of which share their mixtures. */
  private static final long BYTES_PER_SECTOR = 64;

  private final Decoding decoding;
  private final Schedule schedule;
  private final RateScale scale;
  private final Map<PauliString, BigInteger> ticks = new LinkedHashMap<>();
  private final Optional<RepetitionSums> repetition;
  private final BinarySpan reachable;

  private PauliProblem(Decoding decoding, Schedule schedule, List<PauliJump> jumps) {
    this.decoding = decoding;
    this.schedule = schedule;
    scale = new RateScale(jumps);
    for (PauliJump jump : jumps) {
      BigInteger before = ticks.getOrDefault(jump.pauli(), BigInteger.ZERO);
      ticks.put(jump.pauli(), before.add(scale.ticks(jump)));
    }
    List<BitSet> syndromes = new ArrayList<>();
    for (PauliString pauli : ticks.keySet()) {
      syndromes.add(decoding.code().syndrome(pauli));
    }
    reachable = BinarySpan.of(syndromes);
    repetition =
        decoding.code().sites() <= MAX_REPETITION
            ? RepetitionSums.of(decoding, ticks)
            : Optional.empty();
  }

  /**
   * The problem in these terms, if it is of this kind.
   *
   * @throws InputException if it is of this kind but too large
   */
  public static Optional<PauliProblem> of(Problem problem) {
    Recovery recovery = problem.recovery();
    if (!(recovery.action() instanceof SyndromeChannel action
        && recovery.readout() instanceof SyndromeChannel readout
        && action.measurementError() == 0
        && readout.measurementError() == 0
        && action.decoding().equals(readout.decoding()))) {
      return Optional.empty();
    }
    Optional<List<PauliJump>> jumps = problem.noise().pauliJumps(problem.code());
    if (jumps.isEmpty()) {
      return Optional.empty();
    }
    PauliProblem pauli = new PauliProblem(action.decoding(), recovery.schedule(), jumps.get());
    pauli.requireWithinReach();
    return Optional.of(pauli);
  }

  private void requireWithinReach() {
    int generators = repetition.isPresent() ? 0 : reachable.dimension();
    int logical = code().logicalQubits();
    if (generators > MAX_GENERATORS) {
      throw new InputException(
          "the noise can trip "
              + generators
              + " independent generators, and a table of their syndromes needs "
              + MemorySize.of(Math.scalb((double) BYTES_PER_SYNDROME, generators))
              + "; the limit is "
              + MAX_GENERATORS
              + " generators, or "
              + MAX_REPETITION
              + " qubits for a repetition code with identical noise on every qubit and decoder"
              + " auto. "
              + advice());
    }
    if (logical > MAX_LOGICAL_QUBITS || generators + 2 * logical > MAX_TOTAL_BITS) {
      throw new InputException(
          logical
              + " logical qubits and "
              + generators
              + " generators that the noise can trip make 2^"
              + (generators + 2 * logical)
              + " Paulis to follow; the limits are 2^"
              + MAX_TOTAL_BITS
              + " and "
              + MAX_LOGICAL_QUBITS
              + " logical qubits. "
              + advice());
    }
  }

  private String advice() {
    return code().logicalQubits() <= MAX_SAMPLED_LOGICAL_QUBITS
        ? "Use solver monte-carlo, or a smaller code"
        : "Use a smaller code";
  }

  /** How the sectors are found, in a few words. */
  public String method() {
    return repetition.isPresent()
        ? "Pauli sectors by binomial sums"
        : "Pauli sectors over 2^" + reachable.dimension() + " syndromes";
  }

  /** An estimate of the most heap that {@link #reduce} needs. */
  public long memoryBytes() {
    long bytes = WORKING_BYTES + BYTES_PER_SECTOR * paulis();
    if (repetition.isEmpty()) {
      for (List<BitSet> factor : SyndromeEnumeration.factors(decoding, reachable)) {
        bytes += (long) BYTES_PER_SYNDROME << factor.size();
      }
    }
    return bytes;
  }

  /** Finds the sectors. */
  public Sectors reduce(Context context) {
    if (repetition.isPresent()) {
      return new Sectors(this, repetition.get(), false, context);
    }
    boolean small = reachable.dimension() <= RateScan.MAX_SERIAL_BITS && code().logicalQubits() > 2;
    return new Sectors(this, new SyndromeEnumeration(this, reachable, context), small, context);
  }

  public StabilizerCode code() {
    return decoding.code();
  }

  public Schedule schedule() {
    return schedule;
  }

  public RateScale scale() {
    return scale;
  }

  /** How many logical Paulis there are: d². */
  public int paulis() {
    return 1 << (2 * code().logicalQubits());
  }

  /**
   * Jumps that can change a logical Pauli do so by this order: as many of them as have independent
   * syndromes and effects on it make any error that they can.
   */
  public int maxLeadingOrder() {
    return reachable.dimension() + 1;
  }

  /** The μ of N(Q) = −μ Q, in ticks: twice the rate of the jumps that anticommute with Q. */
  public BigInteger decayTicks(PauliString pauli) {
    return decayTicks(ticks, pauli);
  }

  static BigInteger decayTicks(Map<PauliString, BigInteger> jumps, PauliString pauli) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<PauliString, BigInteger> jump : jumps.entrySet()) {
      sum = jump.getKey().commutesWith(pauli) ? sum : sum.add(jump.getValue());
    }
    return sum.shiftLeft(1);
  }

  Decoding decoding() {
    return decoding;
  }

  /** The rate of each distinct jump. */
  Map<PauliString, BigInteger> ticks() {
    return ticks;
  }
}
