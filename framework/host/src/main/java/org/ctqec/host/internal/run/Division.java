package org.ctqec.host.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ctqec.api.RecoveryScheme;
import org.ctqec.api.Solver;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import org.ctqec.host.internal.experiment.Choice;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.plugin.Catalog;
import org.ctqec.host.internal.store.ContentKey;

/**
 * An experiment divided into tasks, and those grouped into jobs that share a reduction.
 *
 * @param tasks for each sweep point, a task for each solver
 * @param jobs solver by solver, so that dealing them out gives each shard some of every solver's
 */
record Division(List<List<Task>> tasks, List<Job> jobs) {
  static Division of(CheckedExperiment experiment, Catalog catalog) {
    Divider divider = new Divider(catalog);
    List<List<Task>> tasks = new ArrayList<>();
    for (SweepPoint point : experiment.points()) {
      tasks.add(divider.tasks(tasks.size(), point));
    }
    return new Division(tasks, divider.jobs());
  }

  /** Covers every result's key, and the jobs' order, on which the shards' shares depend. */
  String fingerprint() {
    ContentKey all = ContentKey.ROOT;
    for (Job job : jobs) {
      for (Task task : job.tasks()) {
        all = all.and(task.keys());
      }
    }
    return all.toString();
  }

  private static final class Divider {
    private final ResultKeys keys;
    private final Map<String, Map<ContentKey, Job>> jobsBySolver = new LinkedHashMap<>();

    Divider(Catalog catalog) {
      keys = new ResultKeys(catalog);
    }

    List<Task> tasks(int index, SweepPoint whole) {
      Point point = new Point(index, whole.coordinates(), whole.rate(), whole.observables());
      ContentKey problem = keys.problem(whole);
      Choice<RecoveryScheme> recovery = whole.recovery();
      boolean dependsOnRate = recovery.component().dependsOnRate(recovery.arguments());
      List<Task> tasks = new ArrayList<>();
      for (Choice<Solver> solver : whole.solvers()) {
        ContentKey scope = problem.and(List.of(keys.of(solver)));
        ContentKey atTimes = scope.and(List.of(keys.times(whole.times())));
        ContentKey atRate = atTimes.and(point.rate());
        Job job =
            share(
                dependsOnRate ? atRate : atTimes,
                new Job(solver, scope, dependsOnRate, whole.times()));
        Task task = new Task(point, job, outcomeKeys(atRate, point));
        job.add(task);
        tasks.add(task);
      }
      return List.copyOf(tasks);
    }

    private List<ContentKey> outcomeKeys(ContentKey solution, Point point) {
      List<ContentKey> outcomes = new ArrayList<>();
      for (SweepPoint.Quantity quantity : point.observables()) {
        outcomes.add(solution.and(List.of(keys.of(quantity.choice()))));
      }
      return List.copyOf(outcomes);
    }

    /** The solver's job for this group, which is {@code fresh} if the group has none yet. */
    private Job share(ContentKey group, Job fresh) {
      Map<ContentKey, Job> jobs = jobsBySolver.get(fresh.solver().label());
      if (jobs == null) {
        jobs = new LinkedHashMap<>();
        jobsBySolver.put(fresh.solver().label(), jobs);
      }
      return Objects.requireNonNullElse(jobs.putIfAbsent(group, fresh), fresh);
    }

    List<Job> jobs() {
      List<Job> jobs = new ArrayList<>();
      for (Map<ContentKey, Job> group : jobsBySolver.values()) {
        jobs.addAll(group.values());
      }
      return jobs;
    }
  }
}
