package org.ctqec.host.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.host.internal.experiment.Choice;
import org.ctqec.host.internal.experiment.ComponentFault;
import org.ctqec.host.internal.experiment.SweepPoint;
import org.ctqec.host.internal.store.ContentKey;
import org.ctqec.host.internal.store.Shard;
import org.ctqec.host.internal.store.StorageException;
import org.ctqec.host.internal.store.Store;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Computes what a plan asks for and the store lacks, saving each task as it ends. Jobs run side by
 * side while their memory allows, and so do the tasks of a job. A failure costs only the outcomes
 * that depend on it, except that a {@link StorageException} ends the run.
 */
public final class Engine {
  private final Workshop workshop;
  private final Map<ContentKey, Failure> failures = new ConcurrentHashMap<>();

  /** A task, and those of its observables that are still to be computed. */
  private record Pending(Task task, List<Integer> observables) {}

  /** A job's pending tasks, and the shard whose share of it is meant, if it is divided. */
  private record Batch(
      Job job, Proposal.Accepted plan, List<Pending> tasks, @Nullable Shard share) {}

  private Engine(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Computes all that is missing. */
  public static Harvest run(RunPlan plan, Store store, int threads, Progress progress) {
    return run(plan, store, threads, progress, null);
  }

  /**
   * Computes one shard's part: every N-th job, and its share of each job that can be divided. The
   * run that merges the shards finishes the divided jobs.
   */
  static Harvest run(
      RunPlan plan, Store store, int threads, Progress progress, @Nullable Shard shard) {
    try (Workers workers = new Workers(threads)) {
      return new Engine(new Workshop(plan, store, workers, progress)).work(shard);
    }
  }

  private Harvest work(@Nullable Shard shard) {
    long started = System.nanoTime();
    List<Batch> batches = new ArrayList<>();
    int computed = 0;
    int reused = 0;
    List<Job> jobs = workshop.plan().jobs();
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      if (job.proposal() instanceof Proposal.Accepted plan
          && (shard == null || plan.divisible() || i % shard.count() == shard.index() - 1)) {
        List<Pending> tasks = new ArrayList<>();
        reused += sift(job, tasks);
        computed += tasks.size();
        if (!tasks.isEmpty()) {
          batches.add(new Batch(job, plan, tasks, plan.divisible() ? shard : null));
        }
      }
    }
    workshop.progress().begin(computed);
    workshop
        .workers()
        .forEach(
            batches.size(),
            index -> batches.get(index).plan().memory(),
            workshop.budget(),
            index -> runBatch(batches.get(index)));
    double seconds = 1e-9 * (System.nanoTime() - started);
    return new Harvest(workshop.plan(), workshop.store(), failures, computed, reused, seconds);
  }

  /** Lists the job's pending tasks, and returns how many others were found saved. */
  private int sift(Job job, List<Pending> pending) {
    int saved = 0;
    for (Task task : job.tasks()) {
      List<Integer> missing = new ArrayList<>();
      boolean useful = false;
      for (int i = 0; i < task.keys().size(); i++) {
        if (task.obstacle(i).isEmpty()) {
          useful = true;
          if (workshop.store().find(task.keys().get(i)).isEmpty()) {
            missing.add(i);
          }
        }
      }
      if (!missing.isEmpty()) {
        pending.add(new Pending(task, missing));
      } else if (useful) {
        saved++;
      }
    }
    return saved;
  }

  private void runBatch(Batch batch) {
    Set<String> warnings = WorkContext.newWarnings();
    SweepPoint model = batch.job().model(workshop.plan().experiment());
    Optional<Reduction> reduction = prepare(batch, model, warnings);
    if (reduction.isEmpty()) {
      workshop.progress().advance(batch.tasks().size());
      return;
    }
    workshop
        .workers()
        .forEach(
            batch.tasks().size(),
            index -> batch.plan().memory(),
            workshop.budget(),
            index -> runTask(batch.tasks().get(index), model, reduction.get(), warnings));
  }

  /** Empty if it failed, or if only a share was to be done. */
  private Optional<Reduction> prepare(Batch batch, SweepPoint model, Set<String> warnings) {
    Job job = batch.job();
    try (WorkContext context = new WorkContext(workshop, job.scope(model.rate()), warnings)) {
      return blame()
          .during(
              job.solver(), () -> prepare(job.takePlan(model.problem()), batch.share(), context));
    } catch (ComponentFault | InputException | OutOfMemoryError e) {
      for (Pending pending : batch.tasks()) {
        fail(pending.task(), pending.observables(), job.solver(), e);
      }
      return Optional.empty();
    }
  }

  private static Optional<Reduction> prepare(Plan plan, @Nullable Shard share, Context context) {
    if (share == null) {
      return Optional.of(Objects.requireNonNull(plan.prepare(context), "prepare() returned null"));
    }
    plan.prepareShare(share.index() - 1, share.count(), context);
    return Optional.empty();
  }

  private void runTask(
      Pending pending, SweepPoint model, Reduction reduction, Set<String> jobWarnings) {
    Task task = pending.task();
    try (Solving solving = new Solving(workshop, task, model, reduction)) {
      solving.solution();
      Map<ContentKey, Recorder> recorded = new LinkedHashMap<>();
      for (int observable : pending.observables()) {
        measure(solving, observable, recorded);
      }
      // A solution warns once, whichever observable is reading it, so every outcome keeps them all.
      List<String> warnings = new ArrayList<>(jobWarnings);
      warnings.addAll(solving.warnings());
      for (Map.Entry<ContentKey, Recorder> entry : recorded.entrySet()) {
        workshop.store().save(entry.getKey(), entry.getValue().outcome(warnings).toBytes());
      }
    } catch (ComponentFault | InputException | OutOfMemoryError e) {
      fail(task, pending.observables(), task.solver(), e);
    }
    workshop.progress().advance(1);
  }

  private void measure(Solving solving, int observable, Map<ContentKey, Recorder> recorded) {
    Task task = solving.task();
    SweepPoint.Quantity quantity = task.point().observables().get(observable);
    try {
      Supplier<Recorder> measuring =
          () -> {
            Recorder recorder = new Recorder(solving, quantity);
            quantity.measurement().measure(recorder);
            return recorder;
          };
      recorded.put(task.keys().get(observable), blame().during(quantity.choice(), measuring));
    } catch (ComponentFault | InputException | OutOfMemoryError e) {
      fail(task, List.of(observable), quantity.choice(), e);
    }
  }

  private void fail(Task task, List<Integer> observables, Choice<?> called, Throwable cause) {
    LoggerFactory.getLogger(Engine.class).debug("{} failed", called.label(), cause);
    Failure failure = Failure.of(task, called, cause);
    for (int observable : observables) {
      failures.putIfAbsent(task.keys().get(observable), failure);
    }
  }

  private Blame blame() {
    return workshop.plan().blame();
  }
}
