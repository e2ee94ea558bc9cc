package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.solve.Request;

/** A quantity that must reach the relative error, as a sum of terms. */
interface Target {
  List<Loss> terms(Evidence evidence);

  /**
   * The decay rate at every γ, and the infidelity at every γ and t, as far as they are asked for.
   */
  static List<Target> all(Schedule schedule, Request request) {
    List<Target> targets = new ArrayList<>();
    for (double rate : request.rates()) {
      if (request.capabilities().contains(DecayRate.class)) {
        targets.add(
            evidence ->
                Dynamics.of(schedule, evidence, rate).slowest().stream()
                    .map(Dynamics.Decay::rate)
                    .toList());
      }
      if (request.capabilities().contains(LogicalDynamics.class)) {
        for (Readout readout : Readout.values()) {
          for (double time : request.times()) {
            targets.add(evidence -> Dynamics.of(schedule, evidence, rate).losses(time, readout));
          }
        }
      }
    }
    return targets;
  }
}
