package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.Solver;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.junit.jupiter.api.Test;

/**
 * A solver matches systems that are solved in closed form: the three-qubit code under Poisson and
 * periodic recovery, the five-qubit code, and a bare qubit that precesses and decays. It may refuse
 * any of them, though not all, and is held to each of {@link LogicalDynamics} and {@link DecayRate}
 * that it offers.
 */
public abstract class SolverContract extends ComponentContract<Solver> {
  private static final Request REQUEST =
      new Request(List.of(20.0, 200.0), List.of(0.0, 0.013, 0.1, 0.52), SolvedSystem.CAPABILITIES);
  private static final Context QUIET = warning -> {};

  /** The rounding error of the closed forms. */
  private static final double FLOOR = 1e-13;

  protected SolverContract() {
    super("label");
  }

  /**
   * The relative error allowed: 1e-9 by default. Five times any uncertainty that the solver reports
   * is allowed on top.
   */
  protected double tolerance() {
    return 1e-9;
  }

  @Test
  final void matchesSolvedSystems() {
    for (Arguments arguments : examples()) {
      boolean compared = false;
      for (SolvedSystem system : SolvedSystem.all()) {
        Plan plan;
        try {
          plan = component().plan(arguments, system.problem(), REQUEST);
        } catch (InputException refusal) {
          continue;
        }
        assertFalse(plan.method().isBlank(), "the plan names no method");
        assertMatches(system, plan);
        compared |= !Collections.disjoint(plan.capabilities(), SolvedSystem.CAPABILITIES);
      }
      assertTrue(compared, "the solver gave no result for any of the solved systems");
    }
  }

  private void assertMatches(SolvedSystem system, Plan plan) {
    Reduction reduction = plan.prepare(QUIET);
    for (double rate : REQUEST.rates()) {
      Solution actual = reduction.solve(rate, QUIET);
      SolvedSystem.ClosedForm expected = system.solution().apply(rate);
      String where = system.name() + ", γ = " + rate;
      if (plan.capabilities().contains(DecayRate.class)) {
        Estimate decay = actual.get(DecayRate.class).decayRate();
        assertClose(
            expected.decayRate().value(),
            decay.value(),
            decay.uncertainty(),
            where + ": decay rate");
      }
      if (plan.capabilities().contains(LogicalDynamics.class)) {
        assertDynamics(expected, actual.get(LogicalDynamics.class), where);
      }
    }
  }

  private void assertDynamics(LogicalDynamics expected, LogicalDynamics actual, String where) {
    for (double time : REQUEST.times()) {
      for (Readout readout : Readout.values()) {
        assertChannel(
            expected.channel(time, readout),
            actual.channel(time, readout),
            where + ", t = " + time + ", read-out " + readout);
      }
    }
  }

  private void assertChannel(LogicalChannel expected, LogicalChannel actual, String where) {
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4; b++) {
        OptionalDouble error = actual.uncertainty(List.of(new LogicalChannel.Weight(a, b, 1)));
        String entry = "T[" + a + "," + b + "]";
        assertClose(expected.entry(a, b), actual.entry(a, b), error, where + ": " + entry);
        if (a == b) {
          assertClose(expected.loss(a), actual.loss(a), error, where + ": 1 − " + entry);
        }
      }
    }
  }

  private void assertClose(double expected, double actual, OptionalDouble error, String what) {
    double allowed = tolerance() * Math.abs(expected) + 5 * error.orElse(0) + FLOOR;
    assertEquals(expected, actual, allowed, what);
  }
}
