package org.ctqec.exact.general;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.ctqec.api.Context;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.ctqec.krylov.KrylovBasis;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;

/**
 * Gives each γ its ever finer approximations. A recovery into the code space acts within the Krylov
 * space of the noise, so one basis serves every γ; any other needs a basis of the whole generator.
 */
final class GeneralReduction implements Reduction {
  /** A thread that waits for others may take up other work, so none waits while it holds a lock. */
  private static final Context ONE_THREAD = message -> {};

  private final MasterEquation equation;
  private final Accuracy accuracy;
  private final List<Double> times;
  private final KrylovBasis noiseBasis;
  private final boolean periodic;

  /** The work done at the weakest γ while the shared basis was grown. */
  private final Map<Double, Refinement> prepared = new HashMap<>();

  GeneralReduction(MasterEquation equation, Accuracy accuracy, Request request, Context context) {
    this.equation = equation;
    this.accuracy = accuracy;
    times = request.times();
    noiseBasis = equation.noiseBasis();
    periodic = equation.problem().recovery().schedule() == Schedule.PERIODIC;
    if (equation.intoCode().isPresent() && !request.rates().isEmpty()) {
      growBasis(Collections.min(request.rates()), request.capabilities(), context);
    }
  }

  /** Grows the shared basis on all threads, as far as the hardest rate needs it. */
  private void growBasis(double rate, Set<Class<?>> capabilities, Context context) {
    Refinement refinement = refinement(rate, context, context);
    if (!times.isEmpty() && !Collections.disjoint(capabilities, GeneralSolution.IN_TIME)) {
      new Trajectory(equation, accuracy, rate, refinement, times, context).converge();
    }
    if (capabilities.contains(DecayRate.class)) {
      new Relaxation(equation, accuracy, rate, refinement, context).converge();
    }
    prepared.put(rate, refinement.continuedBy(levels(rate, ONE_THREAD, context)));
  }

  @Override
  public Solution solve(double rate, Context context) {
    Refinement refinement =
        prepared.containsKey(rate) ? prepared.get(rate) : refinement(rate, ONE_THREAD, context);
    return new GeneralSolution(
        equation,
        rate,
        new Trajectory(equation, accuracy, rate, refinement, times, context),
        new Relaxation(equation, accuracy, rate, refinement, context),
        context);
  }

  private Refinement refinement(double rate, Context shared, Context own) {
    return new Refinement(levels(rate, shared, own), equation.maxOrder());
  }

  /** The approximation on any number of levels; a basis grows on the shared or own threads. */
  private IntFunction<Approximation> levels(double rate, Context shared, Context own) {
    if (rate == 0 || equation.intoCode().isPresent()) {
      return levels -> {
        ReducedModel model = noiseBasis.reduce(levels, accuracy.basisBytes(), shared);
        return periodic && rate > 0
            ? new RoundsInCode(equation, model, rate)
            : new Flow(equation, model, rate);
      };
    }
    KrylovBasis basis = equation.basis(Stride.parts(equation, rate, own));
    return levels -> {
      ReducedModel model = basis.reduce(levels, accuracy.basisBytes(), own);
      return periodic ? new Rounds(equation, model, rate) : new Flow(equation, model, 0);
    };
  }
}
