package org.ctqec.perturbative.pauli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.ErrorProbabilities;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.ctqec.decoders.AutoDecoder;
import org.ctqec.exact.ExactSolver;
import org.ctqec.sectors.PauliProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The claims of arXiv:1411.2285 about the series, with κ = 1, and its convergence to exact. */
class PauliSeriesTest {
  private static final Problem THREE = repetition(3);
  private static final Problem FIVE = five(Schedule.POISSON);
  private static final Request REQUEST = new Request(List.of(1.0), List.of(), Set.of());

  private final List<String> warnings = new ArrayList<>();

  private static Problem repetition(int size) {
    List<PauliString> checks =
        IntStream.range(1, size).mapToObj(q -> PauliString.of(size, 'Z', q - 1, q)).toList();
    StabilizerCode code =
        StabilizerCode.of(size, checks, List.of(), List.of(PauliString.of(size, 'Z', 0)));
    return problem(code, List.of("X"), 0.5, Schedule.POISSON);
  }

  private static Problem five(Schedule schedule) {
    return problem(
        StabilizerCode.of("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"),
        List.of("X", "Y", "Z"),
        0.25,
        schedule);
  }

  private static Problem problem(
      StabilizerCode code, List<String> letters, double rate, Schedule schedule) {
    Lindbladian noise =
        Lindbladian.of(
            IntStream.range(0, code.sites())
                .boxed()
                .flatMap(q -> letters.stream().map(p -> new Jump(Operator.parse(p + q), rate)))
                .toList());
    Decoding decoding = new AutoDecoder().create(Arguments.defaults(), code, noise, schedule, 1);
    return new Problem(code, noise, Recovery.of(new SyndromeChannel(decoding, 0), schedule));
  }

  private Solution series(Problem problem, int order, boolean resum, double rate) {
    return solve(
        new PauliPlan(PauliProblem.of(problem).orElseThrow(), order, resum, REQUEST), rate);
  }

  private Solution exact(Problem problem, double rate) {
    return solve(new ExactSolver().plan(Arguments.defaults(), problem, REQUEST), rate);
  }

  private Solution solve(Plan plan, double rate) {
    return plan.prepare(warnings::add).solve(rate, warnings::add);
  }

  private static LogicalChannel channel(Solution solution, double time, Readout readout) {
    return solution.get(LogicalDynamics.class).channel(time, readout);
  }

  /** In both codes every sector that decays is that of Z, so this is a multiple of 1 − F. */
  private static double loss(Solution solution, double time) {
    return channel(solution, time, Readout.RECOVERY).loss(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 200})
  void theSecondOrderChannelHasTheCorrectedCoefficientOfR(double x) {
    double g = 100;
    double e = Math.exp(-x);
    // On Z̄ of the three-qubit code, N∘R gives −3/2, N²∘R gives 3 and R∘N²∘R gives −3.
    double bare = 1.5 * (1 - e) / g - 3 * (1 - e * (1 + x) - (x - 2 + (x + 2) * e)) / (g * g);
    assertEquals(bare, channel(series(THREE, 2, false, g), x / g, Readout.NONE).loss(3), 1e-15);
    assertEquals(3 * (x - 1 + e) / (g * g), loss(series(THREE, 2, false, g), x / g), 1e-15);
    assertEquals(15 * (x - 1 + e) / (g * g), loss(series(FIVE, 2, false, g), x / g), 1e-15);
  }

  @Test
  void leadingDecayRatesWithTheNextOrderAsUncertainty() {
    Estimate three = series(THREE, 2, false, 1000).get(DecayRate.class).decayRate();
    Estimate five = series(FIVE, 2, false, 1000).get(DecayRate.class).decayRate();
    assertEquals(Estimate.of(3e-3, 12e-6), three);
    assertEquals(Estimate.of(15e-3, 120e-6), five);
    assertEquals(List.of(), warnings);
    assertEquals(
        Estimate.of(0, 3e-3), series(THREE, 1, false, 1000).get(DecayRate.class).decayRate());
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5})
  void theErrorOfSecondOrderFollowsThePapersFits(double t) {
    double g = 1e4;
    double three = loss(series(THREE, 2, false, g), t) / loss(exact(THREE, g), t) - 1;
    double five = loss(series(FIVE, 2, false, g), t) / loss(exact(FIVE, g), t) - 1;
    assertEquals(1, three / (1.63 * (t + 2.34) / g), 0.1);
    assertEquals(1, five / (7.9 * (t + 0.94) / g), 0.1);
  }

  @Test
  void resummedSecondOrderHoldsAtAllTimes() {
    Solution resummed = series(FIVE, 2, true, 1000);
    Solution exact = exact(FIVE, 1000);
    for (int step = -40; step <= 40; step++) {
      double t = Math.pow(10, step / 10.0);
      assertEquals(1, loss(resummed, t) / loss(exact, t), 0.015, "t = " + t);
    }
    assertEquals(List.of(), warnings);
    assertEquals(1, channel(resummed, 2e4, Readout.RECOVERY).entry(3, 3) / Math.exp(-300), 1e-4);
  }

  /** With η = κ/2, R∘L^(k+1)∘R is −2 (2k + 1)!/k! on Z̄ of the code of size 2k + 1. */
  @ParameterizedTest
  @CsvSource({"2, 120", "3, 1680"})
  void kEffectiveRecoveriesFollowTheLaw(int k, double strength) {
    double g = 1e7;
    Problem problem = repetition(2 * k + 1);
    for (double x : new double[] {0.5, 4, 60}) {
      // f_k(x) = x − Σ_(l<k) P(a Poisson number of mean x passes l).
      double f = x;
      double mass = Math.exp(-x);
      double tail = 1;
      for (int l = 0; l < k; l++) {
        tail -= mass;
        f -= tail;
        mass *= x / (l + 1);
      }
      double law = Math.pow(0.5 / g, k + 1) * f * strength;
      assertEquals(0, loss(series(problem, k, false, g), x / g));
      assertEquals(1, loss(series(problem, k + 1, false, g), x / g) / law, 1e-11);
      assertEquals(1, loss(exact(problem, g), x / g) / law, 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "POISSON, false, 0, 0.1",
    "POISSON, false, 200, 2",
    "POISSON, true, 200, 30",
    "PERIODIC, false, 200, 2.003",
    "PERIODIC, true, 200, 30.003"
  })
  void highOrdersReachTheExactResult(Schedule schedule, boolean resum, double rate, double t) {
    Solution series = series(five(schedule), 16, resum, rate);
    Solution exact = exact(five(schedule), rate);
    List<ToDoubleFunction<Solution>> quantities = new ArrayList<>();
    for (Readout readout : Readout.values()) {
      quantities.add(s -> channel(s, t, readout).loss(2));
      quantities.add(s -> s.get(ChannelDistance.class).distance(t, readout).value());
    }
    PauliString error = PauliString.parse("IXYII");
    quantities.add(s -> s.get(ErrorProbabilities.class).probability(error, t).value());
    if (rate > 0) {
      quantities.add(s -> s.get(DecayRate.class).decayRate().value());
    }
    for (ToDoubleFunction<Solution> quantity : quantities) {
      assertEquals(1, quantity.applyAsDouble(series) / quantity.applyAsDouble(exact), 1e-10);
    }
  }

  @Test
  void theUncertaintyIsTheNextOrderThatIsNotZero() {
    Problem problem = repetition(101);
    LogicalChannel second = channel(series(problem, 2, false, 1e4), 1, Readout.RECOVERY);
    double leading = loss(series(problem, 51, false, 1e4), 1);
    assertEquals(0, second.loss(3));
    assertTrue(leading > 0);
    assertEquals(
        OptionalDouble.of(leading),
        second.uncertainty(List.of(new LogicalChannel.Weight(3, 3, 1))));
  }

  @ParameterizedTest
  @CsvSource({"40, 0", "400, 1"})
  void aLaterPowerOfTheTimeSetsTheUncertaintyOnceItTakesOver(double t, int warned) {
    LogicalChannel late = channel(series(FIVE, 2, false, 1e4), t, Readout.RECOVERY);
    double found = late.uncertainty(List.of(new LogicalChannel.Weight(3, 3, 1))).orElseThrow();
    assertEquals(1, (late.loss(3) - loss(exact(FIVE, 1e4), t)) / found, 0.2);
    assertEquals(warned, warnings.size());
  }

  /** The weak jump fails at first order, and the bit flips only at the sixth. */
  @ParameterizedTest
  @CsvSource({"100, 2", "1e5, 0"})
  void aWeakFailureOfLowOrderDoesNotHideTheStrongOnes(double rate, int warned) {
    Problem plain = repetition(11);
    Lindbladian weak = Lindbladian.of(List.of(new Jump(Operator.parse("X".repeat(11)), 1e-12)));
    Problem problem = new Problem(plain.code(), plain.noise().plus(weak), plain.recovery());
    Solution series = series(problem, 2, false, rate);
    Estimate decay = series.get(DecayRate.class).decayRate();
    double error = exact(problem, rate).get(DecayRate.class).decayRate().value() - decay.value();
    assertEquals(1, error / decay.uncertainty().orElseThrow(), 0.3);
    loss(series, 1);
    assertEquals(warned, warnings.size(), warnings::toString);
  }

  /** Under bit flips, XXXXX takes two failures of the five-qubit code, and so four orders. */
  @ParameterizedTest
  @ValueSource(strings = {"XIIII", "XXXXX"})
  void aProbabilityIsWarnedOfOnceTheLossIsNotSmall(String error) {
    Problem problem = problem((StabilizerCode) FIVE.code(), List.of("X"), 0.5, Schedule.POISSON);
    ErrorProbabilities series = series(problem, 1, false, 300).get(ErrorProbabilities.class);
    series.probability(PauliString.parse(error), 0.1);
    assertEquals(List.of(), warnings);
    series.probability(PauliString.parse(error), 60);
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @CsvSource({"300, 0.001", "300, 1", "300, 3", "1e5, 1000", "0, 0.01"})
  void anErrorThatTheSeriesHasNotReachedIsNotCertainlyAbsent(double rate, double t) {
    Problem problem = problem((StabilizerCode) FIVE.code(), List.of("X"), 0.5, Schedule.POISSON);
    ErrorProbabilities series = series(problem, 1, false, rate).get(ErrorProbabilities.class);
    ErrorProbabilities exact = exact(problem, rate).get(ErrorProbabilities.class);
    for (String logical : List.of("IIIII", "XXXXX", "YYYYY", "ZZZZZ")) {
      for (String rest : List.of("IIIII", "XIIII", "XXIII", "YIIII", "ZIIII", "XXXXI")) {
        PauliString error = PauliString.parse(logical).times(PauliString.parse(rest)).withPhase(0);
        Estimate found = series.probability(error, t);
        assertEquals(
            exact.probability(error, t).value(),
            found.value(),
            5 * found.uncertainty().orElseThrow(),
            error.toString());
      }
    }
    assertEquals(List.of(), warnings);
  }

  /** Bit flips cause these errors too, but only at a higher order. */
  @ParameterizedTest
  @ValueSource(strings = {"YIIII", "ZIIII"})
  void aWeakJumpThatCausesAnErrorDoesNotHideTheStrongOnes(String letters) {
    StabilizerCode code = (StabilizerCode) FIVE.code();
    Problem plain = problem(code, List.of("X"), 0.5, Schedule.POISSON);
    Lindbladian weak = problem(code, List.of("Y", "Z"), 1e-10, Schedule.POISSON).noise();
    Problem problem = new Problem(code, plain.noise().plus(weak), plain.recovery());
    PauliString error = PauliString.parse(letters);
    Estimate found =
        series(problem, 1, false, 3000).get(ErrorProbabilities.class).probability(error, 0.01);
    double exact =
        exact(problem, 3000).get(ErrorProbabilities.class).probability(error, 0.01).value();
    assertEquals(exact, found.value(), found.uncertainty().orElseThrow());
  }

  @Test
  void warnsOnceWhenTheNextOrderPassesATenthOfTheLoss() {
    loss(series(FIVE, 2, false, 200), 1);
    assertEquals(List.of(), warnings);
    Solution weak = series(FIVE, 2, false, 50);
    loss(weak, 1);
    loss(weak, 2);
    assertEquals(1, warnings.size());
  }
}
