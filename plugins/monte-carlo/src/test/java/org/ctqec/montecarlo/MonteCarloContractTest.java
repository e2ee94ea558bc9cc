package org.ctqec.montecarlo;

import org.ctqec.api.Solver;
import org.ctqec.testkit.SolverContract;

class MonteCarloContractTest extends SolverContract {
  @Override
  protected Solver component() {
    return new MonteCarlo();
  }
}
