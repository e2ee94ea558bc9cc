package org.ctqec.exact.stiff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay;
import org.ctqec.api.model.Code;
import org.ctqec.exact.decay.ModeWeights;
import org.ctqec.exact.stiff.modes.SlowMode;
import org.ctqec.exact.stiff.modes.SlowSpace;
import org.ctqec.exact.stiff.operator.Hermitian;
import org.jspecify.annotations.Nullable;

/** The slow rates at one γ, from the modes of all blocks. */
final class StiffRates {
  /** A rate with a larger error than this share has fewer than six digits. */
  private static final double DOUBTFUL = 1e-6;

  /**
   * Eigenvalues of different blocks that differ by less than this share of their rate are equal.
   */
  private static final double EQUAL = 1e-7;

  /** Modes a little faster than the slowest are converged too, since they might turn out slower. */
  private static final double MARGIN = 1.1;

  private final List<BlockPart> parts;
  private final double rate;
  private final TopLevels topLevels;
  private final Context context;
  private @Nullable List<SlowMode> leading;

  /** The latest modes of each block. */
  private final SlowSpace[] spaces;

  private final int coordinates;
  private final int ancillaStates;

  StiffRates(List<BlockPart> parts, Code code, double rate, TopLevels topLevels, Context context) {
    this.parts = parts;
    coordinates = (int) Math.pow((double) code.totalDimension(), 2);
    ancillaStates = code.ancillaPopulations().size();
    spaces = new SlowSpace[parts.size()];
    this.rate = rate;
    this.topLevels = topLevels;
    this.context = context;
  }

  /** The modes of all blocks, slowest first, without those that are of the ancillas alone. */
  private List<SlowMode> modes(double upTo) {
    context.parallel(spaces.length, k -> spaces[k] = parts.get(k).modes(upTo));
    return IntStream.range(0, spaces.length)
        .boxed()
        .flatMap(k -> spaces[k].modes().stream().filter(mode -> showsOnCode(parts.get(k), mode)))
        .sorted(Comparator.comparingDouble(SlowMode::rate))
        .toList();
  }

  private boolean showsOnCode(BlockPart part, SlowMode mode) {
    return ancillaStates == 1
        || mode.shows(
            vector -> {
              double[] whole = new double[coordinates];
              part.block.scatter(vector, whole);
              return Hermitian.traced(whole, ancillaStates);
            });
  }

  private List<SlowMode> leading() {
    if (leading == null) {
      leading = modes(0);
    }
    return leading;
  }

  /** The modes up to the slowest that decays, and a little beyond. */
  private List<SlowMode> slowest() {
    Optional<SlowMode> known = firstDecaying(leading());
    List<SlowMode> modes =
        modes(known.map(mode -> MARGIN * mode.rate()).orElse(Double.POSITIVE_INFINITY));
    if (ancillaStates > 1 && firstDecaying(modes).isEmpty()) {
      context.warn(
          "at recovery rate "
              + rate
              + ", no slow mode of the code decays; faster ones may, behind those of the ancillas");
    }
    return modes;
  }

  Estimate decayRate() {
    List<SlowMode> modes = slowest();
    double hidden =
        modes.stream()
            .filter(mode -> mode.rate() == 0)
            .mapToDouble(SlowMode::error)
            .max()
            .orElse(0);
    double slowest = firstDecaying(modes).map(SlowMode::rate).orElse(Double.POSITIVE_INFINITY);
    double[] unresolved = new double[spaces.length];
    context.parallel(spaces.length, k -> unresolved[k] = spaces[k].hiddenBelow(slowest));
    if (Arrays.stream(unresolved).sum() > 0) {
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, there may be a slower mode than the one reported, at a rate of %.1g or more",
              rate,
              Arrays.stream(unresolved).sum()));
    }
    if (hidden > 0) {
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, a mode that decays at less than %.1g is taken to be stable",
              rate,
              hidden));
    }
    return firstDecaying(modes)
        .map(mode -> checked(mode, "the decay rate"))
        .orElse(Estimate.of(0, hidden));
  }

  private static Optional<SlowMode> firstDecaying(List<SlowMode> modes) {
    return modes.stream().filter(mode -> mode.rate() > 0).findFirst();
  }

  LogicalDecay.LeadingMode leadingMode(int pauli) {
    List<List<SlowMode>> groups = new ArrayList<>();
    for (SlowMode mode : leading()) {
      groups.stream()
          .filter(group -> equal(group.get(0), mode))
          .findFirst()
          .ifPresentOrElse(
              group -> group.add(mode), () -> groups.add(new ArrayList<>(List.of(mode))));
    }
    ModeWeights weights = ModeWeights.of(groups, group -> weight(group, pauli));
    SlowMode mode =
        Collections.max(
            groups.get(weights.index()),
            Comparator.comparingDouble(each -> Math.abs(each.weights().get(pauli))));
    return weights
        .withRivals(groups, group -> weight(group, pauli), group -> group.get(0).rate())
        .mode(checked(mode, "a logical decay rate"), mode.frequency());
  }

  private static double weight(List<SlowMode> group, int pauli) {
    return group.stream().mapToDouble(mode -> mode.weights().get(pauli)).sum();
  }

  private static boolean equal(SlowMode first, SlowMode second) {
    double distance =
        Math.hypot(
            first.rate() - second.rate(),
            Math.abs(first.frequency()) - Math.abs(second.frequency()));
    return distance
        <= EQUAL * second.rate()
            + first.error()
            + second.error()
            + 2 * Math.ulp(second.frequency());
  }

  private Estimate checked(SlowMode mode, String what) {
    if (!mode.isSure(DOUBTFUL)) {
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, rounding limits %s: %.3g is uncertain by %.1g",
              rate,
              what,
              mode.rate(),
              mode.error()));
    }
    double size = mode.rate() + mode.error();
    topLevels.checkRate(this::settled, size);
    return Estimate.of(
        mode.rate(), mode.error() + (mode.rate() > 0 ? 4 * Math.ulp(mode.rate()) : 0));
  }

  /**
   * The slow part of the first input, the maximally mixed code state, with its flows right to this
   * rate.
   */
  private double[] settled(double resolution) {
    double[] state = new double[coordinates];
    for (int k = 0; k < spaces.length; k++) {
      parts.get(k).block.scatter(spaces[k].firstPart(resolution), state);
    }
    return state;
  }
}
