package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.solve.Solution;

/**
 * The estimates at one γ. Where they fall short of what was asked, it warns once and bounds them.
 */
final class SampledSolution implements Solution, LogicalDynamics, DecayRate {
  private final Dynamics dynamics;
  private final Evidence evidence;
  private final Effort effort;
  private final Context context;
  private final Set<String> warned = new HashSet<>();

  SampledSolution(Dynamics dynamics, Effort effort, Context context) {
    this.dynamics = dynamics;
    this.effort = effort;
    this.context = context;
    evidence = dynamics.evidence;
  }

  @Override
  public LogicalChannel channel(double time, Readout readout) {
    List<Loss> losses = dynamics.losses(time, readout);
    double error = evidence.error(losses);
    double[] values = losses.stream().mapToDouble(loss -> loss.value).toArray();
    if (Loss.sum(losses) == 0 && error > 0) {
      Arrays.setAll(values, mask -> Math.min(2, evidence.bound(losses.get(mask))));
      warnOfNoFailure("the infidelity");
    } else if (error > effort.relativeError() * Loss.sum(losses)) {
      double toInfidelity = 1 / (losses.size() + Math.sqrt(losses.size()));
      warnOfEarlyEnd(
          "the infidelity",
          " at t = " + show(time),
          toInfidelity * Loss.sum(losses),
          toInfidelity * error);
    }
    return new SampledChannel(evidence, losses, values);
  }

  @Override
  public Estimate decayRate() {
    if (IntStream.range(1, evidence.masks())
        .anyMatch(mask -> !evidence.conserved(mask) && evidence.seemsConserved(mask))) {
      warn(
          "conserved",
          "a logical operator is left out of the decay rate: the noise cannot flip it, and"
              + " no sampled correction did, but that is no proof that it never decays");
    }
    return dynamics.slowest().map(this::estimate).orElse(Estimate.of(0, 0));
  }

  private Estimate estimate(Dynamics.Decay decay) {
    double value = decay.rate().value;
    if (decay.lowerBound()) {
      warn(
          "fast",
          "the encoded state hardly outlasts one wait between recoveries, so samples cannot"
              + " resolve its decay rate; the value given is a lower bound");
      return Estimate.of(value, value);
    }
    double error = evidence.error(List.of(decay.rate()));
    if (value == 0 && error > 0) {
      warnOfNoFailure("the decay rate");
      return Estimate.of(evidence.bound(decay.rate()), error);
    }
    if (error > effort.relativeError() * value) {
      warnOfEarlyEnd("the decay rate", "", value, error);
    }
    return Estimate.of(value, error);
  }

  private void warnOfNoFailure(String quantity) {
    warn(
        "no failure for " + quantity,
        "no failure was seen within max-samples = "
            + effort.maxSamples()
            + ", so the value given for "
            + quantity
            + " is an upper bound, at 95% confidence");
  }

  private void warnOfEarlyEnd(String quantity, String when, double value, double error) {
    warn(
        "early end for " + quantity,
        "max-samples = "
            + effort.maxSamples()
            + " ended the sampling before it reached relative-error = "
            + effort.relativeError()
            + ": "
            + quantity
            + when
            + " is "
            + show(value)
            + " ± "
            + show(error)
            + ", with an upper bound of "
            + show(value + 3 * error)
            + " at three standard errors");
  }

  private void warn(String topic, String message) {
    if (warned.add(topic)) {
      context.warn(message);
    }
  }

  private static String show(double number) {
    return String.format(Locale.ROOT, "%.3g", number);
  }
}
