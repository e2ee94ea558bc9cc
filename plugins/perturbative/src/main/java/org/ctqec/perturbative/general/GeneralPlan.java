package org.ctqec.perturbative.general;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.ErrorProbabilities;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.model.Channel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Dissipation;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.RecoveryAction;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.MemoryBudget;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.krylov.space.BlockVector;
import org.ctqec.krylov.space.Footprint;
import org.ctqec.krylov.space.Pullback;
import org.ctqec.krylov.space.Superoperator;

/** The Dyson series of any noise about an idempotent recovery that leaves code states alone. */
public final class GeneralPlan implements Plan {
  private static final Context SILENT = message -> {};

  private final Problem problem;
  private final int order;
  private final boolean resum;
  private final Request request;
  private final Footprint footprint;
  private final MemoryBudget budget;
  private final long memoryBytes;
  private final boolean intoCode;

  private GeneralPlan(Problem problem, int order, boolean resum, Request request) {
    this.problem = problem;
    this.order = order;
    this.resum = resum;
    this.request = request;
    RecoveryAction action = problem.recovery().action();
    if (action instanceof Dissipation) {
      throw refusal("engineered dissipation is not a channel");
    }
    if (action instanceof SyndromeChannel syndrome && syndrome.measurementError() > 0) {
      throw refusal("with measurement errors, a second recovery changes what the first one left");
    }
    footprint = Footprint.of(problem);
    budget = new MemoryBudget(footprint, 1);
    budget.reserve(order + 3, order + 3);
    intoCode = action instanceof SyndromeChannel || equation(SILENT).intoCode().isPresent();
    int levels = intoCode ? order + 3 : (order + 3) * (order + 4) / 2;
    memoryBytes = budget.reserve(levels, levels + 2);
    if (!intoCode && (resum || problem.recovery().schedule() == Schedule.PERIODIC)) {
      throw new InputException(
          "resum and the periodic schedule need a recovery that maps every state into the code"
              + " space, which this one does not; use solver exact");
    }
  }

  /**
   * Plans the series through this order.
   *
   * @throws InputException if the recovery is not idempotent, or the problem does not fit in memory
   */
  public static Plan of(Problem problem, int order, boolean resum, Request request) {
    return new GeneralPlan(problem, order, resum, request);
  }

  private static InputException refusal(String reason) {
    return new InputException(
        "perturbative needs an idempotent recovery, R∘R = R, that leaves code states alone, but "
            + reason
            + "; use solver exact");
  }

  /** Builds the equation, and refuses it unless the recovery is idempotent. */
  private MasterEquation equation(Context context) {
    MasterEquation equation = new MasterEquation(problem, footprint, context);
    Channel channel = (Channel) problem.recovery().action();
    Pullback pullback =
        equation.intoCode().orElseGet(() -> equation.space().pullback(channel, context));
    if (!pullback.fixesCode()) {
      throw refusal(
          String.format(
              Locale.ROOT, "this one moves them by %.2g", Matrices.length(pullback.defect())));
    }
    if (equation.intoCode().isEmpty()) {
      Superoperator recovery = equation.space().channel(channel, context);
      BlockVector once = recovery.apply(scrambled(equation), context);
      if (recovery.apply(once, context).add(-1, once).norm() > 1e-12 * once.norm()) {
        throw refusal("a second recovery changes what the first one left");
      }
    }
    return equation;
  }

  /** An operator with no structure, on which two different maps differ. */
  private static BlockVector scrambled(MasterEquation equation) {
    BlockVector operator = equation.space().logicals().get(0).zero();
    Random random = new Random(0);
    for (int i = 0; i < operator.length(); i++) {
      operator.set(i, random.nextGaussian());
    }
    return operator;
  }

  @Override
  public String method() {
    return (resum ? "resummed " : "")
        + "Dyson series to order "
        + order
        + ", within "
        + (long) footprint.coordinates()
        + " operators";
  }

  @Override
  public long memoryBytes() {
    return memoryBytes;
  }

  @Override
  public Set<Class<?>> capabilities() {
    Set<Class<?>> offered =
        new HashSet<>(
            List.of(
                LogicalDynamics.class,
                ChannelDistance.class,
                ErrorProbabilities.class,
                DecayRate.class));
    offered.removeIf(capability -> whyNot(capability).isPresent());
    return offered;
  }

  @Override
  public Optional<String> whyNot(Class<?> capability) {
    Code code = problem.code();
    if (capability == ErrorProbabilities.class
        && Collections.frequency(code.dimensions(), 2) < code.sites()) {
      return Optional.of("Pauli errors need every site to be a qubit");
    }
    if (capability == DecayRate.class && (!intoCode || request.rates().contains(0.0))) {
      return Optional.of(
          "its decay rate is a series in 1/rate, for a recovery into the code space at a rate"
              + " above 0");
    }
    return Optional.empty();
  }

  @Override
  public Reduction prepare(Context context) {
    MasterEquation equation = equation(context);
    Coordinates coordinates =
        intoCode
            ? ReducedCoordinates.of(
                equation,
                order,
                request.capabilities().contains(DecayRate.class),
                budget.basisBytes(),
                context)
            : new WholeCoordinates(equation, order + 2, context);
    Words words = new Words(equation, coordinates);
    return (rate, solving) ->
        new GeneralSolution(new DysonSeries(words, rate, resum), order, solving);
  }
}
