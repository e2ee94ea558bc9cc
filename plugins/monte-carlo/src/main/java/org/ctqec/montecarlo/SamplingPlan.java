package org.ctqec.montecarlo;

import java.util.List;
import java.util.Set;
import org.ctqec.api.Context;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.jspecify.annotations.Nullable;

/** Samples once for all the rates and times of a request. */
final class SamplingPlan implements Plan {
  private final Faults faults;
  private final Ladder ladder;
  private final Schedule schedule;
  private final Request request;
  private final Effort effort;
  private @Nullable Guarantees guarantees;

  SamplingPlan(Faults faults, Schedule schedule, Request request, Effort effort) {
    this.faults = faults;
    this.schedule = schedule;
    this.request = request;
    this.effort = effort;
    ladder = Ladder.of(faults.rates(), effort.relativeError());
  }

  @Override
  public String method() {
    return "sampling by " + ladder.sortedBy();
  }

  @Override
  public long memoryBytes() {
    long tablesOfLevelsByPaulis = 24;
    return tablesOfLevelsByPaulis * Double.BYTES * ladder.levels() * faults.classes();
  }

  @Override
  public Set<Class<?>> capabilities() {
    return Set.of(LogicalDynamics.class, DecayRate.class);
  }

  @Override
  public Reduction prepare(Context context) {
    return new SampledReduction(this, context);
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public void prepareShare(int index, int count, Context context) {
    campaign(rates(), context).share(index, count);
  }

  List<Double> rates() {
    return request.rates();
  }

  /** The sampling that these rates need, for the times and capabilities of the request. */
  Campaign campaign(List<Double> rates, Context context) {
    return new Campaign(
        new Survey(faults, ladder, guarantees(), effort, context),
        Target.all(schedule, new Request(rates, request.times(), request.capabilities())),
        effort.relativeError(),
        context);
  }

  /** Finding the distance can take seconds, which planning must not. */
  private synchronized Guarantees guarantees() {
    if (guarantees == null) {
      guarantees = new Guarantees(faults);
    }
    return guarantees;
  }

  Solution solution(Evidence evidence, double rate, Context context) {
    return new SampledSolution(Dynamics.of(schedule, evidence, rate), effort, context);
  }
}
