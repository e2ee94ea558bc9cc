package org.ctqec.decoders;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.model.Schedule;

/** A time between recoveries, with its share of the probability. */
record Wait(double time, double probability) {
  private static final double STEP = 0.2;
  private static final double FIRST_NODE = -3.6;
  private static final double LONGEST_IN_MEAN_WAITS = 100;

  /**
   * The waiting time at recovery rate γ, under noise of total rate Λ. For the Poisson schedule
   * these are the nodes of a trapezoid rule for ∫ γe^(−γτ) dτ in u, where τ = exp(u − e^(−u))/(γ +
   * Λ). It converges geometrically on every τ^w e^(−μτ) that an error's probability is made of.
   */
  static List<Wait> distribution(Schedule schedule, double rate, double noiseRate) {
    if (schedule == Schedule.PERIODIC || Double.isInfinite(LONGEST_IN_MEAN_WAITS / rate)) {
      return List.of(new Wait(1 / rate, 1));
    }
    List<Wait> waits = new ArrayList<>();
    double time = 0;
    for (int node = 0; rate * time < LONGEST_IN_MEAN_WAITS; node++) {
      double u = FIRST_NODE + node * STEP;
      time = Math.exp(u - Math.exp(-u) - Math.log(rate + noiseRate));
      waits.add(new Wait(time, rate * time * Math.exp(-rate * time) * (1 + Math.exp(-u)) * STEP));
    }
    return waits;
  }
}
