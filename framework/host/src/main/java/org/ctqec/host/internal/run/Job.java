package org.ctqec.host.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ctqec.api.InputException;
import org.ctqec.api.Solver;
import org.ctqec.api.model.Problem;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Request;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import org.ctqec.host.internal.experiment.Choice;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.store.ContentKey;
import org.jspecify.annotations.Nullable;

/** One solver's work on all the sweep points that share a reduction. */
final class Job {
  private final Choice<Solver> solver;
  private final ContentKey key;
  private final boolean dependsOnRate;
  private final List<Double> times;
  private final List<Task> tasks = new ArrayList<>();
  private @Nullable Proposal proposal;
  private @Nullable Plan kept;

  /** The {@code key} covers the solver and the problem apart from γ. */
  Job(Choice<Solver> solver, ContentKey key, boolean dependsOnRate, List<Double> times) {
    this.solver = solver;
    this.key = key;
    this.dependsOnRate = dependsOnRate;
    this.times = times;
  }

  void add(Task task) {
    tasks.add(task);
  }

  /**
   * Asks the solver for its plan, once all tasks have been added.
   *
   * @param keep whether to hold the plan, and with it the problem, for {@link #takePlan}
   */
  Proposal plan(Problem problem, long memoryLimit, boolean keep) {
    Request request = request();
    try {
      Plan plan = solver.component().plan(solver.arguments(), problem, request);
      proposal = Proposal.of(plan, request, memoryLimit);
      kept = keep && proposal instanceof Proposal.Accepted ? plan : null;
    } catch (InputException refusal) {
      proposal = new Proposal.Refused(String.valueOf(refusal.getMessage()));
    }
    return proposal;
  }

  /** The plan that was kept, now let go of, or else a new one. */
  Plan takePlan(Problem problem) {
    Plan plan = kept;
    kept = null;
    return plan != null ? plan : solver.component().plan(solver.arguments(), problem, request());
  }

  /** All that the tasks ask, finished or not, so that a resumed run gives the same numbers. */
  Request request() {
    Set<Double> rates = new LinkedHashSet<>();
    Set<Class<?>> capabilities = new HashSet<>();
    for (Task task : tasks) {
      rates.add(task.point().rate());
      for (SweepPoint.Quantity quantity : task.point().observables()) {
        capabilities.addAll(quantity.measurement().needs());
      }
    }
    return new Request(List.copyOf(rates), times, capabilities);
  }

  /** The key to which checkpoints are private, for the problem at this γ. */
  ContentKey scope(double rate) {
    return dependsOnRate ? key.and(rate) : key;
  }

  /** The first of its points, whose problem and times are those of all. */
  SweepPoint model(CheckedExperiment experiment) {
    return experiment.points().get(tasks.get(0).point().index());
  }

  Proposal proposal() {
    return Objects.requireNonNull(proposal, "the job has not been planned");
  }

  /** Whether R itself changes with γ. */
  boolean dependsOnRate() {
    return dependsOnRate;
  }

  Choice<Solver> solver() {
    return solver;
  }

  List<Task> tasks() {
    return tasks;
  }
}
