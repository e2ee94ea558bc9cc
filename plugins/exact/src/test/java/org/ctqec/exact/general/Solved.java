package org.ctqec.exact.general;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Problem;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.ctqec.dense.DenseSolver;
import org.ctqec.exact.ExactSolver;

/** A solution at one rate, with the plan that made it and the warnings that it gave. */
record Solved(Plan plan, Solution solution, List<String> warnings) {
  static Request request(double rate, double... times) {
    return new Request(
        List.of(rate), Arrays.stream(times).boxed().toList(), Set.of(LogicalDynamics.class));
  }

  static Solved general(Problem problem, double rate, double... times) {
    return of(GeneralPlan.of(problem, 1e-12, request(rate, times)), rate);
  }

  static Solved dense(Problem problem, double rate) {
    return of(new DenseSolver().plan(Arguments.defaults(), problem, request(rate)), rate);
  }

  /** For Pauli noise, the sectors in many digits. */
  static Solved sectors(Problem problem, double rate) {
    return of(new ExactSolver().plan(Arguments.defaults(), problem, request(rate)), rate);
  }

  static Solved of(Plan plan, double rate) {
    List<String> warnings = new ArrayList<>();
    return new Solved(plan, plan.prepare(warnings::add).solve(rate, warnings::add), warnings);
  }

  LogicalChannel channel(double time, Readout readout) {
    return solution.get(LogicalDynamics.class).channel(time, readout);
  }

  double decayRate() {
    return solution.get(DecayRate.class).decayRate().value();
  }

  static double uncertainty(LogicalChannel channel, int output, int input) {
    return channel.uncertainty(List.of(new LogicalChannel.Weight(output, input, 1))).orElseThrow();
  }

  /** Compares every entry of T, with and without read-out. */
  static void assertSameChannel(
      Solved expected, double expectedTime, Solved actual, double time, int paulis, double error) {
    for (Readout readout : Readout.values()) {
      LogicalChannel wanted = expected.channel(expectedTime, readout);
      LogicalChannel found = actual.channel(time, readout);
      for (int a = 0; a < paulis; a++) {
        for (int b = 0; b < paulis; b++) {
          String where = "T[" + a + "," + b + "] at t = " + time + ", read-out " + readout;
          assertEquals(wanted.entry(a, b), found.entry(a, b), error, where);
        }
      }
    }
  }
}
