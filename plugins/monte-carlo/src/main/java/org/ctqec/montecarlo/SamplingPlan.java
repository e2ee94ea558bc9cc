package org.ctqec.montecarlo;

import java.util.Set;
import org.ctqec.api.Context;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Reduction;
import org.ctqec.api.solve.Request;

/** Samples once for all the rates and times of a request. */
final class SamplingPlan implements Plan {
  private final Faults faults;
  private final Ladder ladder;
  private final Schedule schedule;
  private final Request request;
  private final Effort effort;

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
    Evidence evidence = campaign(context).complete();
    return (rate, lent) ->
        new SampledSolution(
            Dynamics.of(schedule, evidence, rate),
            effort,
            request.rates().contains(rate) ? lent : probe -> {});
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public void prepareShare(int index, int count, Context context) {
    campaign(context).share(index, count);
  }

  private Campaign campaign(Context context) {
    Survey survey = new Survey(faults, ladder, effort, context);
    return new Campaign(survey, Target.all(schedule, request), effort.relativeError(), context);
  }
}
