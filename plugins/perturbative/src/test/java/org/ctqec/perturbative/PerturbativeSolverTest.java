package org.ctqec.perturbative;

import java.util.List;
import java.util.Map;
import org.ctqec.api.Solver;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.SolverContract;

class PerturbativeSolverTest extends SolverContract {
  @Override
  protected Solver component() {
    return new PerturbativeSolver();
  }

  @Override
  protected List<Arguments> examples() {
    return List.of(arguments(Map.of("order", 4)), arguments(Map.of("order", 4, "resum", true)));
  }
}
