package org.ctqec.perturbative.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.ErrorProbabilities;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.Expectations;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.capability.ReducedStates;
import org.ctqec.api.model.Channel;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.solve.Solution;
import org.ctqec.krylov.LeadingOrder;
import org.ctqec.krylov.OperatorChanges;
import org.ctqec.krylov.OperatorEquation;
import org.ctqec.krylov.SlowSubspace;
import org.ctqec.krylov.TopLevelScreen;
import org.ctqec.krylov.state.EncodedState;
import org.ctqec.krylov.state.EvolvedState;
import org.ctqec.numerics.RealMatrix;
import org.ctqec.perturbative.series.OmittedOrders;
import org.ctqec.perturbative.series.SlowestRate;
import org.ctqec.perturbative.series.TruncationWarning;

/**
 * The series at one γ, cut off at one order. An uncertainty is {@link OmittedOrders} plus rounding.
 */
final class GeneralSolution
    implements Solution,
        LogicalDynamics,
        ChannelDistance,
        ErrorProbabilities,
        DecayRate,
        Expectations,
        ReducedStates {
  /** A rate under this many roundings of its matrix cannot be told from 0. */
  private static final double RESOLUTION = 1000;

  /** A resolution must never pass rounding for a rate, so it is this many times the rounding. */
  private static final double RESOLUTION_MARGIN = 16;

  /** The weights are doubles, and their rounding is left where the square of a rotation cancels. */
  private static final double ROUNDED_WEIGHTS = 0x1p-51;

  /** Rounding is warned of once it leaves fewer than six digits. */
  private static final double DOUBTFUL = 1e-6;

  private final DysonSeries series;
  private final OperatorEquation equation;
  private final Coordinates coordinates;
  private final int order;
  private final Context context;
  private final TruncationWarning warning;
  private final TopLevelScreen topLevels;

  /** How long an error adds up in each logical coordinate. */
  private final double[] memories;

  private boolean warnedOfRounding;

  GeneralSolution(DysonSeries series, int order, Context context) {
    this.series = series;
    this.order = order;
    this.context = context;
    equation = series.words().equation();
    coordinates = series.words().coordinates();
    warning = new TruncationWarning(context, order, series.rate());
    topLevels = new TopLevelScreen(equation, series.rate(), context);
    memories = series.memories();
  }

  /** Something cut off at the order that is kept, and at each later one that is known. */
  private List<RealMatrix> cuts(IntFunction<RealMatrix> through) {
    List<RealMatrix> cuts = new ArrayList<>();
    for (int m = order; m <= coordinates.lastOrder(); m++) {
      cuts.add(through.apply(m));
    }
    if (!Double.isFinite(cuts.get(0).norm())) {
      throw new InputException(
          "the series diverges at recovery rate "
              + series.rate()
              + "; use earlier times, or solver exact");
    }
    return cuts;
  }

  private static Estimate estimate(List<RealMatrix> cuts, ToDoubleFunction<RealMatrix> quantity) {
    double value = quantity.applyAsDouble(cuts.get(0));
    double uncertainty =
        OmittedOrders.uncertainty(
            value,
            cuts.size() - 1,
            more -> {
              double size = cuts.get(more).norm();
              return Double.isFinite(size) ? quantity.applyAsDouble(cuts.get(more)) - value : size;
            });
    return Estimate.of(value, value == 0 ? uncertainty : Math.max(uncertainty, Math.ulp(value)));
  }

  /** The uncertainty of a quantity whose true size is known to be at most this. */
  private static double capped(Estimate found, double largest) {
    return Math.min(found.uncertainty().orElse(0), Math.abs(found.value()) + largest);
  }

  @Override
  public LogicalChannel channel(double time, Readout readout) {
    IntFunction<RealMatrix> change = series.change(time);
    List<RealMatrix> deviations = cuts(m -> coordinates.deviation(change.apply(m), readout));
    Estimate loss = estimate(deviations, GeneralSolution::fidelityLoss);
    // At late times a later order, with a higher power of t, can outgrow the next one.
    double last = fidelityLoss(deviations.get(deviations.size() - 1)) - loss.value();
    double rounding =
        rounding(change.apply(order), time)
            + ROUNDED_WEIGHTS * Math.pow(deviations.get(0).norm(), 2);
    double left =
        Math.max(
            Double.isNaN(last) ? Double.MAX_VALUE : Math.abs(last), loss.uncertainty().orElse(0));
    warning.checkLoss(time, loss.value(), left > rounding ? left : 0);
    checkRounding(rounding, loss.value(), "the loss at t = " + time);
    watchTopLevels(change, time, Math.abs(loss.value()));
    return new SeriesChannel(deviations, rounding);
  }

  private void watchTopLevels(IntFunction<RealMatrix> change, double time, double loss) {
    if (topLevels.watching() && time > 0) {
      topLevels.check(changes(change.apply(coordinates.lastOrder())), time, loss);
    }
  }

  /** The rounding of an entry of T. */
  private double rounding(RealMatrix change, double time) {
    double[] rates = coordinates.roundingRates(change);
    double[] first = coordinates.roundingRates(change.times(0));

    double sum = 0;
    for (int a = 0; a < rates.length; a++) {
      sum += Math.max(rates[a], first[a]) * Math.min(time, memories[a]);
    }
    return sum;
  }

  private void checkRounding(double rounding, double value, String what) {
    if (!warnedOfRounding && rounding > DOUBTFUL * Math.abs(value) && value != 0) {
      warnedOfRounding = true;
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, rounding may move %s by %.1g",
              series.rate(),
              what,
              rounding));
    }
  }

  /** One minus the average fidelity (tr T + d T[I,I]) / (d (d + 1)). */
  private static double fidelityLoss(RealMatrix deviation) {
    double dimension = Math.sqrt(deviation.rows());
    double sum = dimension * deviation.get(0, 0);
    for (int a = 0; a < deviation.rows(); a++) {
      sum += deviation.get(a, a);
    }
    return -sum / (dimension * (dimension + 1));
  }

  /** T − I at the order that is kept, and then at the later ones. */
  private record SeriesChannel(List<RealMatrix> deviations, double rounding)
      implements LogicalChannel {
    @Override
    public double entry(int output, int input) {
      return deviations.get(0).get(input, output) + (output == input ? 1 : 0);
    }

    @Override
    public double loss(int pauli) {
      return 0 - deviations.get(0).get(pauli, pauli);
    }

    @Override
    public OptionalDouble uncertainty(List<Weight> combination) {
      Estimate found = estimate(deviations, deviation -> combine(combination, deviation));
      double weights = combination.stream().mapToDouble(each -> Math.abs(each.coefficient())).sum();
      // Entries of T − I lie within ±2.
      return OptionalDouble.of(capped(found, 2 * weights) + weights * rounding);
    }

    private static double combine(List<Weight> combination, RealMatrix deviation) {
      double sum = 0;
      for (Weight weight : combination) {
        sum += weight.coefficient() * deviation.get(weight.input(), weight.output());
      }
      return sum;
    }
  }

  private OperatorChanges changes(RealMatrix change) {
    return new OperatorChanges(equation, input -> coordinates.operator(change, input, context));
  }

  @Override
  public Estimate distance(double time, Readout readout) {
    IntFunction<RealMatrix> change = series.change(time);
    List<RealMatrix> deviations = cuts(m -> coordinates.deviation(change.apply(m), readout));
    Estimate found =
        readout == Readout.RECOVERY
                && OperatorEquation.surelyIntoCode(equation.problem().recovery().readout())
            ? estimate(deviations, RealMatrix::frobeniusNorm)
            : estimate(cuts(change), cut -> changes(cut).distance(readout, context));
    double omitted = found.uncertainty().orElse(0);
    // A norm stays where it is if later orders only turn the sign of an entry.
    Estimate moved = estimate(deviations, cut -> cut.plus(-1, deviations.get(0)).frobeniusNorm());
    double left = Math.max(omitted, moved.uncertainty().orElse(0));
    double rounding = equation.logicalOperators() * rounding(change.apply(order), time);
    warning.checkDistance(time, found.value(), left > rounding ? left : 0);
    checkRounding(rounding, found.value(), "the channel distance at t = " + time);
    watchTopLevels(change, time, found.value());
    return Estimate.of(found.value(), omitted + rounding);
  }

  @Override
  public double leadingNorm(Readout readout) {
    return LeadingOrder.norm(equation, readout, context);
  }

  @Override
  public Estimate probability(PauliString error, double time) {
    Estimate found =
        estimate(cuts(series.change(time)), cut -> changes(cut).probability(error, context));
    warning.checkProbability(time, found.uncertainty().orElse(0));
    return Estimate.of(found.value(), capped(found, 1));
  }

  @Override
  public Value expectation(Operator operator, Ket initial, double time, Readout readout) {
    List<EvolvedState> states = states(initial, time, readout);
    List<List<Complex>> values =
        states.stream().map(state -> List.of(state.expectation(operator))).toList();
    double error = furthestMove(values) + states.get(0).norm(operator) * stateRounding(time);
    return new Value(values.get(0).get(0), OptionalDouble.of(error));
  }

  @Override
  public DensityMatrix reducedState(int site, Ket initial, double time, Readout readout) {
    List<List<List<Complex>>> matrices =
        states(initial, time, readout).stream().map(state -> state.reduced(site)).toList();
    double error =
        furthestMove(
            matrices.stream().map(rows -> rows.stream().flatMap(List::stream).toList()).toList());
    return new DensityMatrix(matrices.get(0), OptionalDouble.of(error + stateRounding(time)));
  }

  /** The state at the order that is kept, and at each later one. */
  private List<EvolvedState> states(Ket initial, double time, Readout readout) {
    EncodedState start =
        EncodedState.of(equation.problem().code(), initial)
            .orElseThrow(
                () ->
                    new InputException(
                        "perturbative follows only states in the code space; use solver exact"));
    // The series holds for a state where it holds for the loss, which this warns of.
    channel(time, Readout.NONE);
    Optional<Channel> last =
        readout == Readout.RECOVERY
            ? Optional.of(equation.problem().recovery().readout())
            : Optional.empty();
    return cuts(series.change(time)).stream()
        .map(cut -> start.after(changes(cut), last, context))
        .toList();
  }

  /** How far from the first of these vectors the furthest of the others lies. */
  private static double furthestMove(List<List<Complex>> cuts) {
    double furthest = 0;
    for (List<Complex> later : cuts) {
      double move = 0;
      for (int i = 0; i < later.size(); i++) {
        move = Math.hypot(move, later.get(i).plus(cuts.get(0).get(i).times(-1)).abs());
      }
      furthest = Math.max(furthest, Double.isFinite(move) ? move : Double.MAX_VALUE);
    }
    return furthest;
  }

  /** A state is a sum of all logical operators, each with the rounding of an entry of T. */
  private double stateRounding(double time) {
    return equation.logicalOperators() * rounding(series.change(time).apply(order), time)
        + 2 * EncodedState.ROUNDED;
  }

  /** The slowest of the modes that decay at any known order, summed through the order kept. */
  @Override
  public Estimate decayRate() {
    topLevels.doubtAll();
    if (series.rate() == 0) {
      throw new InputException("the series for the decay rate needs a recovery rate above 0");
    }
    double[] errors = series.slowRounding();
    List<List<Rate>> rates =
        cuts(series.slowGenerator()::through).stream().map(cut -> decayRates(cut, errors)).toList();
    List<Rate> last = rates.get(rates.size() - 1);
    int stable = stable(last);
    double hidden = last.stream().limit(stable).mapToDouble(Rate::resolution).max().orElse(0);
    if (stable > coordinates.conserved()
        && hidden > equation.lowestRate(series.rate(), Integer.MAX_VALUE)) {
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, a mode that decays at less than %.1g is taken to be stable",
              series.rate(),
              hidden));
    }
    if (stable == equation.logicalOperators()) {
      return Estimate.of(0, hidden);
    }
    // A mode keeps its place in the list only from the order at which all have begun to decay.
    List<List<Rate>> decaying = rates.stream().filter(cut -> stable(cut) <= stable).toList();
    Estimate rate =
        SlowestRate.among(
            estimate(rates, stable),
            IntStream.range(stable + 1, last.size())
                .mapToObj(mode -> estimate(decaying, mode))
                .toList());
    double rounding = last.get(stable).resolution / RESOLUTION_MARGIN;
    warning.checkDecayRate(rate.value(), rate.uncertainty().orElse(0));
    checkRounding(rounding, rate.value(), "the decay rate");
    return Estimate.of(rate.value(), rate.uncertainty().orElse(0) + rounding);
  }

  private static int stable(List<Rate> rates) {
    return (int) rates.stream().filter(each -> each.value == 0).count();
  }

  private static Estimate estimate(List<List<Rate>> cuts, int mode) {
    return estimate(
        cuts.stream().map(cut -> RealMatrix.of(new double[] {cut.get(mode).value})).toList(),
        cut -> cut.get(0, 0));
  }

  /** A decay rate, which is 0 if it is under its resolution. */
  private record Rate(double value, double resolution) {}

  /**
   * The −Re λ by rising size, given the errors of the columns. A series that is cut off can make
   * them negative.
   */
  private static List<Rate> decayRates(RealMatrix generator, double[] errors) {
    Optional<SlowSubspace> slow = SlowSubspace.ofSmallColumns(generator);
    List<Rate> rates = new ArrayList<>();
    slow.ifPresent(
        subspace -> rates.addAll(decayRates(subspace.generator(), subspace.slowPart(errors))));
    double resolution =
        RESOLUTION * generator.precision().epsilon() * generator.norm()
            + RESOLUTION_MARGIN * Arrays.stream(errors).sum();
    for (Complex value : slow.map(SlowSubspace::remainder).orElse(generator).eigenvalues()) {
      rates.add(new Rate(Math.abs(value.re()) > resolution ? -value.re() : 0, resolution));
    }
    rates.sort(Comparator.comparingDouble(rate -> Math.abs(rate.value)));
    return rates;
  }
}
