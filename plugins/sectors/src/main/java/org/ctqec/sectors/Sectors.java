package org.ctqec.sectors;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ctqec.api.Context;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.Effectiveness;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.PauliString;
import org.jspecify.annotations.Nullable;

/**
 * What the noise alone does to each logical Pauli σ, which is all that any γ and t need. After a
 * time τ without recovery, the coefficient of σ is φ(τ) = Σ c_j exp(−μ_j τ) if R is then applied,
 * and ψ(τ) = Σ m_j exp(−μ_j τ) if it is not. Equal mixtures are one object. Thread-safe.
 */
public final class Sectors {
  private final PauliProblem problem;
  private final SectorSource source;
  private final Mixture[] recovered;
  private final Map<Mixture, Mixture> shared = new HashMap<>();
  private final @Nullable Mixture[] bare;
  private final Map<PauliString, Map<Mixture, Mixture>> undone = new HashMap<>();
  private final Map<Mixture, BigInteger[]> exactMoments = new HashMap<>();
  private final Map<Mixture, Integer> counts = new LinkedHashMap<>();
  private final int leadingOrder;

  /** Sectors that are many and small run side by side; large ones use all threads in turn. */
  Sectors(PauliProblem problem, SectorSource source, boolean sideBySide, Context context) {
    this.problem = problem;
    this.source = source;
    recovered = new Mixture[problem.paulis()];
    bare = new Mixture[problem.paulis()];
    recovered[0] = Mixture.of(BigInteger.ZERO);
    if (sideBySide) {
      context.parallel(recovered.length - 1, i -> find(i + 1, context));
    } else {
      for (int pauli = 1; pauli < recovered.length; pauli++) {
        find(pauli, context);
        context.progress("Pauli sectors", pauli / (recovered.length - 1.0));
      }
    }
    for (Mixture mixture : recovered) {
      counts.put(mixture, counts.getOrDefault(mixture, 0) + 1);
    }
    int least = 0;
    for (Mixture mixture : counts.keySet()) {
      int order = mixture.leadingOrder();
      least = order > 0 && (least == 0 || order < least) ? order : least;
    }
    leadingOrder = least;
  }

  private void find(int pauli, Context context) {
    recovered[pauli] = share(source.recovered(pauli, context));
  }

  private Mixture share(Mixture mixture) {
    synchronized (shared) {
      Mixture earlier = shared.putIfAbsent(mixture, mixture);
      return earlier == null ? mixture : earlier;
    }
  }

  public PauliProblem problem() {
    return problem;
  }

  /** Returns φ. */
  public Mixture recovered(int pauli) {
    return recovered[pauli];
  }

  /** Each distinct φ, with the number of logical Paulis that have it. */
  public Map<Mixture, Integer> distinct() {
    return Collections.unmodifiableMap(counts);
  }

  /** Returns φ or ψ. The latter is found when first asked for. */
  public Mixture observed(int pauli, Readout readout, Context context) {
    return readout == Readout.RECOVERY ? recovered[pauli] : bare(pauli, context);
  }

  /**
   * For each distinct φ, the sum over its logical Paulis of ψ as it is after undoing the error. The
   * probability of the error is what these become, added up and divided by d².
   */
  public Map<Mixture, Mixture> afterUndoing(PauliString error, Context context) {
    synchronized (undone) {
      Map<Mixture, Mixture> sums = undone.get(error);
      if (sums == null) {
        Map<Mixture, List<Mixture>> parts = new LinkedHashMap<>();
        for (int pauli = 0; pauli < recovered.length; pauli++) {
          parts
              .computeIfAbsent(recovered[pauli], key -> new ArrayList<>())
              .add(source.bare(pauli, error, context));
        }
        sums = new LinkedHashMap<>();
        for (Map.Entry<Mixture, List<Mixture>> part : parts.entrySet()) {
          sums.put(part.getKey(), Mixture.sum(part.getValue()));
        }
        undone.put(error, sums);
      }
      return Collections.unmodifiableMap(sums);
    }
  }

  private Mixture bare(int pauli, Context context) {
    synchronized (bare) {
      Mixture known = bare[pauli];
      if (known == null) {
        known = share(source.bare(pauli, PauliString.identity(problem.code().sites()), context));
        bare[pauli] = known;
      }
      return known;
    }
  }

  /** The {@link Mixture#moments} of φ, exact even where φ is interpolated. */
  public BigInteger[] exactMoments(int pauli, int order, Context context) {
    Mixture mixture = recovered[pauli];
    if (mixture.isExact()) {
      return mixture.moments(order);
    }
    synchronized (exactMoments) {
      BigInteger[] known = exactMoments.get(mixture);
      if (known == null || known.length <= order) {
        known = source.moments(pauli, order, context);
        exactMoments.put(mixture, known);
      }
      return Arrays.copyOf(known, order + 1);
    }
  }

  /** As {@link Effectiveness#effectiveness}. */
  public OptionalInt effectiveness() {
    return leadingOrder == 0 ? OptionalInt.empty() : OptionalInt.of(leadingOrder - 1);
  }

  /** As {@link ChannelDistance#leadingNorm}. */
  public double leadingNorm(Readout readout, Context context) {
    boolean recovers = readout == Readout.RECOVERY;
    if (recovers && leadingOrder == 0) {
      return 0;
    }
    BigInteger squares = BigInteger.ZERO;
    Map<Mixture, BigInteger> known = new HashMap<>();
    for (int pauli = 0; pauli < recovered.length; pauli++) {
      Mixture mixture = observed(pauli, readout, context);
      squares =
          squares.add(
              known.computeIfAbsent(
                  mixture,
                  m -> recovers ? m.moments(leadingOrder)[leadingOrder].pow(2) : m.moments(2)[2]));
    }
    BigDecimal unit = problem.scale().tick().pow(recovers ? leadingOrder : 1);
    return new BigDecimal(squares).sqrt(MathContext.DECIMAL128).multiply(unit).doubleValue();
  }
}
