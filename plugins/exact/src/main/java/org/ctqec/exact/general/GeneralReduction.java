package org.ctqec.exact.general;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.SlowModes;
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

  /** From this many coordinates on, a basis grows faster on several threads. */
  private static final int LARGE_SPACE = 1 << 16;

  /** The largest ‖N‖/γ for which a periodic round is integrated on whole operators. */
  private static final double LONGEST_ROUND = 1e5;

  private final MasterEquation equation;
  private final Accuracy accuracy;
  private final List<Double> times;
  private final KrylovBasis noiseBasis;
  private final boolean periodic;

  GeneralReduction(MasterEquation equation, Accuracy accuracy, Request request, Context context) {
    this.equation = equation;
    this.accuracy = accuracy;
    times = request.times();
    noiseBasis = equation.noiseBasis();
    periodic = equation.problem().recovery().schedule() == Schedule.PERIODIC;
    if (equation.intoCode().isPresent()
        && equation.space().logicals().get(0).length() >= LARGE_SPACE
        && !request.rates().isEmpty()) {
      growBasis(Collections.min(request.rates()), request.capabilities(), context);
    }
  }

  /** Grows the shared basis on all threads, as far as the weakest recovery needs it. */
  private void growBasis(double rate, Set<Class<?>> capabilities, Context context) {
    GeneralSolution solution = solve(rate, context, context);
    if (!Collections.disjoint(capabilities, GeneralSolution.IN_TIME)) {
      solution.trajectory().converge();
    }
    if (capabilities.contains(DecayRate.class) || capabilities.contains(SlowModes.class)) {
      solution.relaxation().converge();
    }
  }

  @Override
  public Solution solve(double rate, Context context) {
    return solve(rate, ONE_THREAD, context);
  }

  /** The shared basis grows on the threads of {@code shared}. */
  private GeneralSolution solve(double rate, Context shared, Context context) {
    IntFunction<Approximation> approximations =
        rate == 0 || equation.intoCode().isPresent()
            ? onSharedBasis(rate, shared)
            : onOwnBasis(rate, context);
    int orders = equation.maxOrder();
    int size = accuracy.maxSize();
    // The first logical error decides the loss, and the last one the slowest decay.
    Refinement losses =
        new Refinement(approximations, ReducedModel.Depth::firstEscape, orders, size, context);
    Refinement decays =
        new Refinement(approximations, ReducedModel.Depth::lastEscape, orders, size, context);
    return new GeneralSolution(
        equation,
        rate,
        new Trajectory(equation, accuracy, rate, losses, times, context),
        new Relaxation(equation, accuracy, rate, decays, context),
        context);
  }

  private IntFunction<Approximation> onSharedBasis(double rate, Context context) {
    return levels -> {
      ReducedModel model = noiseBasis.reduce(levels, accuracy.basisBytes(), context);
      return periodic && rate > 0
          ? new RoundsInCode(equation, model, rate)
          : new Flow(equation, model, rate);
    };
  }

  private IntFunction<Approximation> onOwnBasis(double rate, Context context) {
    if (periodic && equation.noise().norm() > LONGEST_ROUND * rate) {
      throw new InputException(
          "at recovery rate "
              + rate
              + " a round is too long to integrate for a periodic recovery that leaves the code"
              + " space; raise the rate, or set it to 0 for no recovery");
    }
    KrylovBasis basis = equation.basis(Stride.parts(equation, rate, context));
    return levels -> {
      ReducedModel model = basis.reduce(levels, accuracy.basisBytes(), context);
      return periodic ? new Rounds(equation, model, rate) : new Flow(equation, model, 0);
    };
  }
}
