package org.ctqec.exact.general.spectrum;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Schedule;
import org.ctqec.exact.decay.ModeWeights;
import org.ctqec.exact.general.reduced.Eigenspace;
import org.ctqec.exact.general.reduced.Refinement;
import org.ctqec.krylov.OperatorEquation;
import org.jspecify.annotations.Nullable;

/**
 * The leading mode of each logical Pauli at one γ. The basis grows until the modes have converged
 * up to those that outweigh the sum of all faster ones. Faster ones must converge only if one
 * leads.
 */
public final class LeadingModeSearch implements LogicalDecay {
  /** Each group costs a factorisation. Those past this many count as one. */
  private static final int MOST_GROUPS = 64;

  private final OperatorEquation equation;
  private final double rate;
  private final Refinement refinement;
  private final Context context;
  private @Nullable SlowEigenspaces slow;

  public LeadingModeSearch(
      OperatorEquation equation, double rate, Refinement refinement, Context context) {
    this.equation = equation;
    this.rate = rate;
    this.refinement = refinement;
    this.context = context;
  }

  @Override
  public LeadingMode leadingMode(int pauli) {
    if (slow == null) {
      slow = converge(weights -> weights.weight() >= weights.nextWeight());
    }
    List<Eigenspace> groups = groups(slow.all());
    ModeWeights weights = weights(groups, pauli);
    if (!slow.found().contains(groups.get(weights.index()))) {
      slow = converge(ModeWeights::complete);
      groups = groups(slow.found());
      weights = weights(groups, pauli);
    }
    Eigenspace leading = groups.get(weights.index());
    double decay = Math.max(0, leading.decay());
    double error = decay == 0 ? slow.hiddenRate() : decay * Math.min(1, slow.share());
    return weights
        .withRivals(groups, each -> weight(each, pauli), Eigenspace::decay)
        .mode(Estimate.of(decay, error + 4 * Math.ulp(decay)), frequency(leading.value()));
  }

  private SlowEigenspaces converge(Predicate<ModeWeights> enough) {
    return SlowEigenspaces.checked(
        refinement,
        rate,
        found -> {
          List<Eigenspace> groups = groups(found);
          return groups.size() == MOST_GROUPS
              || IntStream.range(1, equation.logicalOperators())
                  .allMatch(pauli -> enough.test(weights(groups, pauli)));
        },
        "the logical decay",
        context);
  }

  /** One eigenspace for each conjugate pair. */
  private static List<Eigenspace> groups(List<Eigenspace> eigenspaces) {
    return eigenspaces.stream()
        .filter(each -> each.value().im() >= 0 && Double.isFinite(each.decay()))
        .limit(MOST_GROUPS)
        .toList();
  }

  private static ModeWeights weights(List<Eigenspace> groups, int pauli) {
    return ModeWeights.of(groups, each -> weight(each, pauli));
  }

  private static double weight(Eigenspace group, int pauli) {
    return group.weight(pauli) * (group.value().im() == 0 ? 1 : 2);
  }

  /** Under periodic recovery, an eigenvalue is the change in one round. */
  private double frequency(Complex eigenvalue) {
    return rate > 0 && equation.problem().recovery().schedule() == Schedule.PERIODIC
        ? rate * Math.atan2(eigenvalue.im(), 1 + eigenvalue.re())
        : eigenvalue.im();
  }
}
