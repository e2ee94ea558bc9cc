package org.ctqec.dense;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay;
import org.ctqec.api.capability.SlowModes;
import org.ctqec.api.capability.Spectrum;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.PauliString;
import org.ctqec.dense.ExcitedModes.Eigenspace;

/** Eigenvalues and modes at one γ. */
final class DenseSpectra implements Spectrum, DecayRate, SlowModes, LogicalDecay {
  /** A rate that has no uncertainty beside it needs six digits, or a warning. */
  private static final double SIX_DIGITS = 1e-6;

  /** Coefficients of a unit vector are listed from this size: the sixth digit of 1e-4. */
  private static final double MIN_COEFFICIENT = 1e-10;

  /** The share of the largest weight at which {@link LogicalDecay} stops taking modes. */
  private static final double LEFT_OVER = 0.1;

  /** Up to this multiple of the leading rate, it weighs each group that is left by itself too. */
  private static final double ALIKE = 4;

  private final LiouvilleMatrices liouville;
  private final StableModes stable;
  private final double rate;
  private final DenseEvolution evolution;
  private final TopLevelScreen truncation;
  private final Context context;
  private final double resolution;
  private final Map<EigenvalueCluster, List<Complex>> weights = new HashMap<>();

  DenseSpectra(
      LiouvilleMatrices liouville,
      StableModes stable,
      double rate,
      DenseEvolution evolution,
      TopLevelScreen truncation,
      Context context) {
    this.truncation = truncation;
    this.liouville = liouville;
    this.stable = stable;
    this.rate = rate;
    this.evolution = evolution;
    this.context = context;
    resolution = EigenvalueCluster.RESOLUTION * evolution.size();
  }

  @Override
  public List<Eigenvalue> eigenvalues() {
    truncation.doubtAll();
    List<EigenvalueCluster> clusters = evolution.spectrum();
    double rounding = RoundedMap.ROUNDING * liouville.size(rate);
    if (!stable.atLeast(evolution.stable(clusters), rate, true)
        || clusters.stream().anyMatch(cluster -> lacksDigits(cluster, rounding))) {
      warnUnresolved();
    }
    return clusters.stream()
        .map(
            cluster ->
                new Eigenvalue(
                    cluster.value().re(),
                    cluster.value().im(),
                    BigInteger.valueOf(cluster.multiplicity())))
        .toList();
  }

  @Override
  public Estimate decayRate() {
    Estimate found = slowestDecay();
    truncation.checkDecay(found.value());
    return found;
  }

  private Estimate slowestDecay() {
    if (!stable.atLeast(new StableModes.Count(looksStable().stable(), 0), rate, false)) {
      warnUnresolved();
      // Under a drive no mode can be shown to be stable, so those that look it are passed over.
      if (!liouville.isDriven()) {
        return Estimate.of(0, resolution);
      }
    }
    for (EigenvalueCluster cluster : slowestFirst()) {
      double decay = evolution.decay(cluster.value());
      if (decay == 0) {
        continue;
      }
      Eigenspace space = eigenspace(cluster);
      if (space.modes().isEmpty()) {
        continue;
      }
      double error = space.error();
      if (evolution.periodic()) {
        double kept = cluster.value().plus(Complex.ONE).abs();
        if (kept < DenseSolution.MARGIN * error) {
          context.warn(
              "what decays is gone within one period, to the rounding error of the Liouville matrix, so the decay rate is given as 0");
          break;
        }
        error *= evolution.roundRate() / kept;
      }
      if (decay < DenseSolution.MARGIN * error) {
        warnUnresolved();
      }
      return Estimate.of(decay, error);
    }
    return Estimate.of(0, RoundedMap.ROUNDING * evolution.size());
  }

  @Override
  public LeadingMode leadingMode(int pauli) {
    List<EigenvalueCluster> groups =
        slowestFirst().stream().filter(cluster -> cluster.value().im() >= 0).toList();
    EigenvalueCluster leading = groups.get(0);
    double largest = 0;
    double second = 0;
    double rest = 1;
    for (int i = 0; i < groups.size() && Math.abs(rest) >= LEFT_OVER * largest; i++) {
      double weight = weight(groups.get(i), pauli);
      rest -= weight;
      second = Math.max(second, Math.min(largest, Math.abs(weight)));
      if (Math.abs(weight) > largest) {
        largest = Math.abs(weight);
        leading = groups.get(i);
      }
    }
    Complex value = leading.value();
    double decay = evolution.decay(value);
    for (EigenvalueCluster later : groups.subList(groups.indexOf(leading) + 1, groups.size())) {
      if (evolution.decay(later.value()) <= ALIKE * decay) {
        second = Math.max(second, Math.abs(weight(later, pauli)));
      }
    }
    double error = evolution.modes().eigenspace(leading).error();
    if (evolution.periodic()) {
      double kept = value.plus(Complex.ONE).abs();
      if (kept < DenseSolution.MARGIN * error) {
        throw new InputException(
            "a logical operator is gone within one period, to the rounding error of the Liouville"
                + " matrix, so it has no decay rate; raise the recovery rate");
      }
      error *= evolution.roundRate() / kept;
    }
    boolean unresolved =
        decay == 0
            ? !stable.atLeast(looksStable(), rate, false)
            : decay < DenseSolution.MARGIN * error;
    if (unresolved) {
      warnUnresolved();
    }
    truncation.checkDecay(decay);
    return new LeadingMode(
        Estimate.of(decay, unresolved ? Math.max(error, resolution) : error),
        evolution.frequency(value),
        largest,
        Math.max(second, Math.abs(rest)));
  }

  /** The weight in T[σ,σ] of an eigenvalue together with its conjugate. */
  private double weight(EigenvalueCluster cluster, int pauli) {
    List<Complex> all =
        weights.computeIfAbsent(
            cluster,
            key -> evolution.modes().weights(key, liouville.outputs.rows(liouville.reached)));
    return all.get(pauli).re() * (cluster.value().im() == 0 ? 1 : 2);
  }

  @Override
  public List<Mode> slowModes() {
    truncation.doubtAll();
    if (!stable.atLeast(looksStable(), rate, false)) {
      warnUnresolved();
    }
    List<Mode> modes = new ArrayList<>();
    for (EigenvalueCluster cluster : slowestFirst()) {
      Eigenspace space = eigenspace(cluster);
      if (space.defective()) {
        context.warn(
            "a slow eigenvalue is defective or nearly so, and the tilts of its modes are rough");
      }
      for (Ket mode : space.modes()) {
        if (lacksDigits(cluster, space.error())) {
          warnUnresolved();
        }
        Complex value = cluster.value();
        modes.add(new Mode(value.re(), value.im(), evolution.modes().tilt(mode), expansion(mode)));
        if (modes.size() == liouville.logicalOperators.size()) {
          return modes;
        }
      }
    }
    return modes;
  }

  private List<EigenvalueCluster> slowestFirst() {
    return evolution.modes().clusters().stream()
        .sorted(
            Comparator.comparing(
                EigenvalueCluster::value,
                Comparator.comparingDouble(evolution::decay).thenComparingDouble(Complex::im)))
        .toList();
  }

  private Eigenspace eigenspace(EigenvalueCluster cluster) {
    Eigenspace space = evolution.modes().eigenspace(cluster);
    if (space.doubtful()) {
      context.warn(
          "slow eigenvalues lie too close for the Liouville matrix to tell which of them encoded states excite; use exact");
    }
    return space;
  }

  private StableModes.Count looksStable() {
    return evolution.stable(evolution.modes().clusters());
  }

  /** In the decay rate, or in the frequency of a stable mode. */
  private boolean lacksDigits(EigenvalueCluster cluster, double error) {
    double decay = evolution.decay(cluster.value());
    double size = decay > 0 ? decay : Math.abs(cluster.value().im());
    return size > 0 && Math.max(error, cluster.radius()) > SIX_DIGITS * size;
  }

  private void warnUnresolved() {
    context.warn(
        "the slow eigenvalues are near the rounding error of the Liouville matrix, and may be wrong or taken for 0; use exact");
  }

  private Map<PauliString, Complex> expansion(Ket mode) {
    List<PauliString> paulis = liouville.basis.paulis();
    Map<PauliString, Complex> expansion = new LinkedHashMap<>();
    for (int i = 0; i < mode.dimension() && !paulis.isEmpty(); i++) {
      Complex coefficient = new Complex(mode.re(i), mode.im(i));
      if (coefficient.abs() > MIN_COEFFICIENT) {
        expansion.put(paulis.get(liouville.reached[i]), coefficient);
      }
    }
    return expansion;
  }
}
