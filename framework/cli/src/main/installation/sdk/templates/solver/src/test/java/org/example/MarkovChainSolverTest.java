package org.example;

import org.ctqec.testkit.SolverContract;

/** The contract compares the solver with systems that are solved in closed form. */
class MarkovChainSolverTest extends SolverContract {
  @Override
  protected MarkovChainSolver component() {
    return new MarkovChainSolver();
  }
}
