package org.ctqec.exact.driven;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay;
import org.ctqec.exact.decay.ModeWeights;
import org.ctqec.exact.stiff.modes.Vectors;
import org.ctqec.exact.stiff.operator.Hermitian;

/** Decay rates −ln|m|/period, from the multipliers m of one period. */
final class FloquetRates {
  /** A mode with a smaller amplitude counts as not excited. */
  private static final double MIN_AMPLITUDE = 1e-9;

  /** A mode that hides beside another leaves a residual of its amplitude times their distance. */
  private static final double CONVERGED = 1e-10;

  /** A mode with this share of the leading weight needs so many digits for its weight to hold. */
  private static final double RIVAL = 0.05;

  private static final double RIVAL_CONVERGED = 1e-4;

  /** A number within this factor of its error is warned of, or taken for lost. */
  private static final double MARGIN = 1e3;

  private final DrivenModel model;
  private final List<DrivenEvolution> inputs;
  private final double period;
  private final Context context;

  FloquetRates(DrivenModel model, List<DrivenEvolution> inputs, double period, Context context) {
    this.model = model;
    this.inputs = inputs;
    this.period = period;
    this.context = context;
  }

  LogicalDecay.LeadingMode leadingMode(int pauli) {
    List<Multiplier> all = multipliers(pauli, FloquetRates::hasLeader);
    ModeWeights weights = ModeWeights.of(all, Multiplier::weight);
    Multiplier leading = all.get(weights.index());
    if (isGone(leading) && isConverged(leading, CONVERGED)) {
      throw new InputException(
          "a logical operator is gone within one period, to the error of the integration, so it has no decay rate");
    }
    double angle =
        leading.change().im() > leading.error() || leading.change().re() < -1 ? leading.angle() : 0;
    return weights
        .withRivals(all, Multiplier::weight, Multiplier::decay)
        .mode(rate(leading), angle / period);
  }

  private static boolean hasLeader(List<Multiplier> all) {
    ModeWeights weights = ModeWeights.of(all, Multiplier::weight);
    Multiplier leading = all.get(weights.index());
    return isConverged(leading, CONVERGED)
        && all.stream()
            .allMatch(
                each ->
                    Math.abs(each.weight()) < RIVAL * weights.weight()
                        || each.kept() < RIVAL * leading.kept()
                        || isConverged(each, RIVAL_CONVERGED));
  }

  Estimate decayRate() {
    Multiplier[] slowest = new Multiplier[inputs.size()];
    long[] stable = new long[inputs.size()];
    context.parallel(
        inputs.size(),
        input -> {
          List<Multiplier> excited = excited(multipliers(input, FloquetRates::hasSlowest));
          stable[input] = excited.stream().takeWhile(FloquetRates::isStable).count();
          slowest[input] = excited.stream().skip(stable[input]).findFirst().orElse(null);
        });
    Multiplier least = null;
    boolean isUnresolved = false;
    for (int input = 0; input < slowest.length; input++) {
      // Only the trace, which the first input alone has, is known to be conserved.
      isUnresolved |= stable[input] > (input == 0 ? 1 : 0);
      if (slowest[input] != null && (least == null || slowest[input].decay() < least.decay())) {
        least = slowest[input];
      }
    }
    if (isUnresolved) {
      context.warn(
          "a mode decays too slowly to show beside the error of one period, or not at all; decay-rate takes it for stable");
    }
    if (least != null && isGone(least)) {
      context.warn(
          "what decays is gone within one period, to the error of the integration, so the decay rate is given as 0");
    }
    return least == null || isGone(least)
        ? Estimate.of(0, inputs.get(0).basis().error(0) / period)
        : rate(least);
  }

  private static List<Multiplier> excited(List<Multiplier> all) {
    return all.stream().filter(each -> !(each.amplitude() <= MIN_AMPLITUDE)).toList();
  }

  private static boolean hasSlowest(List<Multiplier> all) {
    for (Multiplier each : excited(all)) {
      if (!isConverged(each, CONVERGED) || !isStable(each)) {
        return isConverged(each, CONVERGED);
      }
    }
    return true;
  }

  private static boolean isConverged(Multiplier multiplier, double share) {
    return multiplier.residual()
        <= Math.max(
            multiplier.noise(), share * Math.min(multiplier.kept(), Math.abs(multiplier.decay())));
  }

  private static boolean isStable(Multiplier multiplier) {
    return 1 - multiplier.kept() < 0.5 && multiplier.decay() <= multiplier.error();
  }

  private static boolean isGone(Multiplier multiplier) {
    return multiplier.kept() < MARGIN * multiplier.error();
  }

  private Estimate rate(Multiplier multiplier) {
    double error = multiplier.error() / multiplier.kept() / period;
    double rate = isStable(multiplier) ? 0 : multiplier.decay() / period;
    if (rate == 0) {
      context.warn(
          "a logical operator decays too slowly to show beside the error of one period, or not at all; its rate is given as 0");
    } else if (!(rate > MARGIN * error)) {
      context.warn(
          String.format(
              Locale.ROOT,
              "the error of one period limits the result: a decay rate of %.3g is uncertain by %.1g",
              rate,
              error));
    }
    return Estimate.of(rate, isStable(multiplier) ? 2 * error : error);
  }

  private List<Multiplier> multipliers(int input, Predicate<List<Multiplier>> isEnough) {
    PeriodBasis basis = inputs.get(input).basis();
    int ancillaStates = model.problem.code().ancillaPopulations().size();
    List<Multiplier> all = List.of();
    for (int size = basis.grown(0), last = 0; size > last; last = size, size = basis.grown(size)) {
      all =
          Multiplier.of(
              basis,
              size,
              model.ends.outputs().get(input),
              mode ->
                  Vectors.length(
                      ancillaStates == 1 ? mode : Hermitian.traced(mode, ancillaStates)));
      if (isEnough.test(all)) {
        return all;
      }
    }
    context.warn(
        "the modes of one period did not converge in the largest basis, so a decay rate may be wrong");
    return all;
  }
}
