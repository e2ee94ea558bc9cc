package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.montecarlo.Source.Batch;

/**
 * Decides where samples go, in rounds. A quantity with error e_s from N_s samples of source s, at
 * cost c_s each, reaches the error ε most cheaply with e_s √(N_s/c_s) Σ e √(Nc) / ε² samples there.
 *
 * <p>A pilot reaches four times the relative error, one main round aims at the relative error
 * itself, and further rounds make up what is missing. Every decision follows from the samples
 * alone. So each shard can repeat the pilot and arrive at the same main round, of which it does its
 * share.
 */
final class Campaign {
  private static final double PILOT_LOOSENESS = 4;
  private static final double MARGIN = 1.04;
  private static final int WATCHED_TARGETS = 64;

  private final Survey survey;
  private final List<Target> targets;
  private final double relativeError;
  private final Context context;

  /** Neighbouring rates and times want much the same samples, so most rounds look at a few. */
  private final List<Target> watched = new ArrayList<>();

  Campaign(Survey survey, List<Target> targets, double relativeError, Context context) {
    this.survey = survey;
    this.targets = targets;
    this.relativeError = relativeError;
    this.context = context;
    watched.addAll(thinned(this.targets));
  }

  Evidence complete() {
    survey.run(mainRound());
    while (true) {
      refine(relativeError, survey.maxSamples());
      List<Target> missed = targets.size() > WATCHED_TARGETS ? missed() : List.of();
      watched.addAll(thinned(missed));
      if (missed.isEmpty() || !advance(relativeError, survey.maxSamples())) {
        return survey.evidence();
      }
    }
  }

  void share(int index, int count) {
    List<Batch> all = mainRound();
    survey.compute(
        IntStream.range(0, all.size()).filter(i -> i % count == index).mapToObj(all::get).toList());
  }

  private List<Batch> mainRound() {
    survey.scout();
    refine(
        Math.max(relativeError, Math.min(0.25, PILOT_LOOSENESS * relativeError)),
        (long) ((double) survey.maxSamples() / (PILOT_LOOSENESS * PILOT_LOOSENESS)));
    return survey.plan(wanted(relativeError, 1.5 * PILOT_LOOSENESS), survey.maxSamples());
  }

  private void refine(double tolerance, long limit) {
    boolean advanced = true;
    while (advanced) {
      advanced = advance(tolerance, limit);
    }
  }

  /** Runs a round that at most halves the errors. False if none is needed or affordable. */
  private boolean advance(double tolerance, long limit) {
    List<Batch> batches = survey.plan(wanted(tolerance, 2), limit);
    survey.run(batches);
    return !batches.isEmpty();
  }

  private double[] wanted(double tolerance, double greatestGain) {
    Evidence evidence = survey.evidence();
    double[][] each = new double[watched.size()][];
    context.parallel(
        each.length,
        i ->
            each[i] =
                allocation(evidence, watched.get(i).terms(evidence), tolerance, greatestGain));
    double[] wanted = new double[survey.sources().size()];
    for (double[] allocation : each) {
      Arrays.setAll(wanted, s -> Math.max(wanted[s], Math.rint(allocation[s])));
    }
    return wanted;
  }

  private double[] allocation(
      Evidence evidence, List<Loss> terms, double tolerance, double greatestGain) {
    List<Source> sources = survey.sources();
    double[] samples = new double[sources.size()];
    double[] errors = evidence.errors(terms);
    double error = Arrays.stream(errors).reduce(0, Math::hypot);
    double allowed = tolerance * Loss.sum(terms);
    if (error <= allowed) {
      return samples;
    }
    double aim = Math.max(allowed / MARGIN, error / greatestGain);
    double effort = 0;
    for (int s = 0; s < samples.length; s++) {
      Source source = sources.get(s);
      samples[s] =
          errors[s] / aim * Math.sqrt((double) Math.max(1, source.samples()) / source.cost());
      effort += samples[s] * source.cost();
    }
    return Loss.scale(samples, effort);
  }

  private List<Target> missed() {
    Evidence evidence = survey.evidence();
    boolean[] missed = new boolean[targets.size()];
    context.parallel(
        missed.length,
        i -> {
          List<Loss> terms = targets.get(i).terms(evidence);
          missed[i] = evidence.error(terms) > relativeError * Loss.sum(terms);
        });
    return IntStream.range(0, missed.length).filter(i -> missed[i]).mapToObj(targets::get).toList();
  }

  /** A spread of the targets, by a step that does not fall in with their rows of times. */
  private static List<Target> thinned(List<Target> targets) {
    if (targets.size() <= WATCHED_TARGETS) {
      return targets;
    }
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, WATCHED_TARGETS)
        .mapToObj(i -> targets.get((int) (i * golden % 1 * targets.size())))
        .toList();
  }
}
