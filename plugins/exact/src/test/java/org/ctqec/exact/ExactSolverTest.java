package org.ctqec.exact;

import org.ctqec.api.Solver;
import org.ctqec.testkit.SolverContract;

class ExactSolverTest extends SolverContract {
  @Override
  protected Solver component() {
    return new ExactSolver();
  }
}
