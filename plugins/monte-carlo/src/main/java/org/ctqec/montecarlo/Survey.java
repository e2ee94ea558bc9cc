package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.montecarlo.Source.Batch;

/**
 * The samples taken so far, and the batches that would add to them. Source l samples level l; one
 * more, if failures are rare, is the {@link Descent}. A level is enumerated instead once that is no
 * dearer than the samples wanted of it.
 */
final class Survey {
  private static final int CHEAP_LEVELS = 17;
  private static final int CHEAP_SIZE = 20_000;
  private static final int MAX_PARTS = 64;
  private static final int SCOUT_SAMPLES = 320;
  private static final double COMMON = 0.05;
  private static final double RARE = 0.01;
  private static final int FIRST_DESCENTS = 1024;

  private final Faults faults;
  private final Ladder ladder;
  private final Guarantees guarantees;
  private final Context context;
  private final SplittableRandom streams;
  private final long maxSamples;
  private final List<Source> sources = new ArrayList<>();
  private final Map<Integer, Tally> enumerated = new HashMap<>();
  private Descent descent;
  private long spent;

  Survey(Faults faults, Ladder ladder, Guarantees guarantees, Effort effort, Context context) {
    this.faults = faults;
    this.ladder = ladder;
    this.context = context;
    this.guarantees = guarantees;
    streams = new SplittableRandom(effort.seed());
    maxSamples = effort.maxSamples();
    descent = new Descent(faults, 0, 0);
    for (int level = 0; level < ladder.levels(); level++) {
      sources.add(direct(level));
    }
  }

  private Source direct(int level) {
    return new Source(
        "level-" + level,
        streams.nextLong(),
        32,
        cost(level),
        (random, i, tally) -> {
          Ladder.Proposal proposal = ladder.proposal(level, random);
          int[] error = proposal.draw();
          tally.add(faults.outcome(error), proposal.weight(error));
        });
  }

  /** A rough effort of decoding. Measured times would make the results differ from run to run. */
  private static double cost(int level) {
    return 25 + Math.pow(Math.min(level, 100), 2);
  }

  List<Source> sources() {
    return Collections.unmodifiableList(sources);
  }

  long maxSamples() {
    return maxSamples;
  }

  /** Enumerates the cheap levels, and finds where failures become common. */
  void scout() {
    for (int level = 0; level < Math.min(ladder.levels(), CHEAP_LEVELS); level++) {
      long affordable = level == 0 ? 1 : Math.min(CHEAP_SIZE, (maxSamples - spent) / 2);
      if (ladder.size(level) <= affordable) {
        run(enumeration(level));
      }
    }
    if (IntStream.range(1, faults.classes())
        .anyMatch(
            mask -> !guarantees.exposed(mask) && guarantees.floor(mask) != Guarantees.NEVER)) {
      failureFraction(ladder.mixedLevel());
    }
    int bottom = guarantees.lowestFloor();
    while (enumerated.containsKey(bottom)) {
      bottom++;
    }
    if (bottom < ladder.countedLevels() && failureFraction(bottom) < RARE) {
      climb(bottom);
    }
  }

  private void climb(int bottom) {
    for (int top = bottom + 1; top < Math.min(ladder.countedLevels(), ladder.mixedLevel()); top++) {
      if (failureFraction(top) >= COMMON) {
        startDescent(new Descent(faults, top, bottom));
        return;
      }
    }
  }

  /** The share of a few samples that fail, without their weights; NaN if there are none. */
  private double failureFraction(int level) {
    Source source = sources.get(level);
    run(source.reach(SCOUT_SAMPLES, maxSamples - spent));
    double failures = 0;
    for (Map.Entry<Integer, Tally.Entry> entry : source.tally().entries().entrySet()) {
      failures += Faults.fails(entry.getKey()) ? (double) entry.getValue().count() : 0;
    }
    return failures / (double) source.samples();
  }

  private void startDescent(Descent planned) {
    int top = planned.top();
    Source source =
        new Source(
            "descent-" + top + "-" + planned.bottom(),
            streams.nextLong(),
            Descent.GROUPS,
            cost(top) * (1 + COMMON * top * (top - planned.bottom()) / 2),
            (random, i, tally) ->
                planned.walk(ladder.proposal(top, random), random, i % Descent.GROUPS, tally));
    run(source.reach(FIRST_DESCENTS, maxSamples - spent));
    if (source.samples() > 0) {
      descent = planned;
      sources.add(source);
    }
  }

  /** The batches that bring each source to the samples wanted, scaled down to a total limit. */
  List<Batch> plan(double[] wanted, long limit) {
    double missing = 0;
    for (int s = 0; s < wanted.length; s++) {
      missing += Math.max(0, wanted[s] - (double) sources.get(s).samples());
    }
    long budget = limit - spent;
    double affordable = Math.min(1, (double) budget / missing);
    List<Batch> batches = new ArrayList<>();
    for (int s = 0; s < wanted.length; s++) {
      Source source = sources.get(s);
      double have = (double) source.samples();
      double goal = have + affordable * (wanted[s] - have);
      double rival = descent.covers(s) ? Math.max(goal, wanted[ladder.levels()]) : goal;
      boolean enumerate =
          s < ladder.levels()
              && !enumerated.containsKey(s)
              && ladder.size(s) <= Math.min(rival, (double) budget);
      for (Batch batch : enumerate ? enumeration(s) : source.reach(goal, budget)) {
        batches.add(batch);
        budget -= batch.samples();
      }
    }
    return batches;
  }

  private List<Batch> enumeration(int level) {
    long size = (long) ladder.size(level);
    int parts = (int) Math.min(MAX_PARTS, 1 + size / 4096);
    List<Batch> batches = new ArrayList<>();
    for (int index = 0; index < parts; index++) {
      Subsets part = new Subsets(index, parts);
      batches.add(
          new Batch(
              "all-of-level-" + level + "/" + index,
              (size + index) / parts,
              () -> {
                Tally tally = new Tally();
                ladder.enumerate(level, part, (error, p) -> tally.add(faults.outcome(error), p));
                return tally.checkpoint();
              },
              result -> enumerated.computeIfAbsent(level, unused -> new Tally()).addAll(result)));
    }
    return batches;
  }

  /** Computes the batches, or finds their checkpoints, and takes them in, in order. */
  void run(List<Batch> batches) {
    long[][] results = compute(batches);
    for (int i = 0; i < results.length; i++) {
      batches.get(i).absorb().accept(results[i]);
      spent += batches.get(i).samples();
    }
  }

  long[][] compute(List<Batch> batches) {
    long[][] results = new long[batches.size()][];
    double planned = (double) (spent + batches.stream().mapToLong(Batch::samples).sum());
    AtomicLong done = new AtomicLong(spent);
    context.parallel(
        results.length,
        i -> {
          Batch batch = batches.get(i);
          results[i] = context.checkpoint(batch.key(), batch.work());
          context.progress("sampling", (double) done.addAndGet(batch.samples()) / planned);
        });
    return results;
  }

  /** What the samples say. It is a view, valid until more are taken in. */
  Evidence evidence() {
    List<Stratum> strata = new ArrayList<>();
    for (int level = 0; level < ladder.levels(); level++) {
      Tally all = enumerated.get(level);
      Source source = sources.get(level);
      strata.add(
          all != null
              ? Stratum.enumerated(all, faults.classes())
              : Stratum.sampled(source.tally(), source.samples(), faults.classes()));
    }
    Source walks = sources.get(sources.size() - 1);
    return new Evidence(ladder, guarantees, strata, new Walks(descent, walks));
  }
}
