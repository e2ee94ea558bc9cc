package org.ctqec.host.internal.run;

import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.Solver;
import org.ctqec.host.internal.experiment.Choice;

/**
 * Why an outcome is missing.
 *
 * @param subject the start of the message, which says who failed
 * @param wrongInput whether the input is wrong or past a limit
 */
record Failure(String subject, String cause, boolean wrongInput) {
  static Failure of(Task task, Choice<?> called, Throwable thrown) {
    String solver = task.solver().label();
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(solver + ": ", Memory.exhausted(), false);
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof InputException input) {
      String who = called.component() instanceof Solver ? "" : called.label() + " by ";
      Location location = input.location().orElse(called.location());
      return new Failure(location + ": " + who + solver + ": ", message, true);
    }
    return new Failure("", message, false);
  }
}
