package org.ctqec.perturbative.general;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.ChannelDistance;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.ErrorProbabilities;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Dissipation;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.KrausChannel;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.RecoveryAction;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Plan;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.ctqec.codes.FiveQubit;
import org.ctqec.codes.ThreeQubit;
import org.ctqec.codes.bosonic.Binomial;
import org.ctqec.decoders.AutoDecoder;
import org.ctqec.exact.ExactSolver;
import org.ctqec.perturbative.PerturbativeSolver;
import org.ctqec.perturbative.pauli.PauliPlan;
import org.ctqec.sectors.PauliProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The series against the many-digit one of Pauli noise, and against the exact solver. */
class GeneralSeriesTest {
  private static final StabilizerCode THREE =
      (StabilizerCode) new ThreeQubit().create(Arguments.defaults());
  private static final StabilizerCode FIVE =
      (StabilizerCode) new FiveQubit().create(Arguments.defaults());
  private static final Request REQUEST =
      new Request(List.of(50.0), List.of(1.0), Set.of(DecayRate.class));
  private static final Lindbladian DEVICE =
      Lindbladian.of(
          Operator.parse("0.4*X0 + 0.3*Y1*X2 + 0.2*Z0"),
          List.of(
              new Jump(Operator.parse("a0"), 1), new Jump(Operator.parse("a1 + 0.5j*X2"), 0.7)));

  private final List<String> warnings = new ArrayList<>();

  private static Lindbladian onEach(Code code, String letters) {
    List<Jump> jumps = new ArrayList<>();
    for (int q = 0; q < code.sites(); q++) {
      for (int i = 0; i < letters.length(); i++) {
        jumps.add(new Jump(Operator.parse(letters.charAt(i) + "" + q), 0.25));
      }
    }
    return Lindbladian.of(jumps);
  }

  private static SyndromeChannel syndrome(StabilizerCode code, double error) {
    return new SyndromeChannel(
        new AutoDecoder().create(Arguments.defaults(), code, Lindbladian.ZERO, Schedule.POISSON, 1),
        error);
  }

  private static Problem problem(StabilizerCode code, Lindbladian noise, Schedule schedule) {
    return new Problem(code, noise, Recovery.of(syndrome(code, 0), schedule));
  }

  private static Problem device(RecoveryAction action) {
    return new Problem(THREE, DEVICE, new Recovery(action, Schedule.POISSON, syndrome(THREE, 0)));
  }

  private Solution solve(Plan plan, double rate) {
    return plan.prepare(warnings::add).solve(rate, warnings::add);
  }

  private Solution series(Problem problem, int order, boolean resum, double rate) {
    return solve(GeneralPlan.of(problem, order, resum, REQUEST), rate);
  }

  private Solution exact(Problem problem, double rate) {
    return solve(new ExactSolver().plan(Arguments.defaults(), problem, REQUEST), rate);
  }

  private static LogicalChannel channel(Solution solution, double time, Readout readout) {
    return solution.get(LogicalDynamics.class).channel(time, readout);
  }

  private static double uncertainty(LogicalChannel channel) {
    return channel.uncertainty(List.of(new LogicalChannel.Weight(3, 3, 1))).orElseThrow();
  }

  private static double distance(Solution left, Solution right, double time) {
    double largest = 0;
    for (Readout readout : Readout.values()) {
      LogicalChannel first = channel(left, time, readout);
      LogicalChannel second = channel(right, time, readout);
      for (int entry = 0; entry < 16; entry++) {
        double difference = first.entry(entry / 4, entry % 4) - second.entry(entry / 4, entry % 4);
        largest = Math.max(largest, Math.abs(difference));
      }
    }
    return largest;
  }

  @ParameterizedTest
  @CsvSource({
    "1, false, 50, POISSON", "2, false, 0, POISSON", "4, false, 1e6, POISSON",
    "2, true, 1000, POISSON", "3, true, 50, POISSON", "3, false, 70, PERIODIC",
    "2, true, 70, PERIODIC"
  })
  void equalsTheSeriesOfThePauliSectors(int order, boolean resum, double rate, Schedule schedule) {
    Problem problem = problem(FIVE, onEach(FIVE, "XYZ"), schedule);
    Solution general = series(problem, order, resum, rate);
    Solution sectors =
        solve(new PauliPlan(PauliProblem.of(problem).orElseThrow(), order, resum, REQUEST), rate);
    for (double time : new double[] {1e-9, 0.011, 3.001}) {
      for (Readout readout : Readout.values()) {
        LogicalChannel wanted = channel(sectors, time, readout);
        LogicalChannel found = channel(general, time, readout);
        double rounding = 1e-10 * Math.abs(wanted.loss(3));
        assertEquals(wanted.loss(3), found.loss(3), rounding);
        double uncertainty = Math.min(uncertainty(wanted), Math.abs(wanted.loss(3)) + 2);
        assertEquals(uncertainty, uncertainty(found), rounding + 1e-9 * uncertainty);
        double size = sectors.get(ChannelDistance.class).distance(time, readout).value();
        assertEquals(
            size, general.get(ChannelDistance.class).distance(time, readout).value(), 1e-9 * size);
      }
    }
    PauliString error = PauliString.parse("IIYII");
    assertEquals(
        sectors.get(ErrorProbabilities.class).probability(error, 0.011).value(),
        general.get(ErrorProbabilities.class).probability(error, 0.011).value(),
        1e-13);
  }

  @ParameterizedTest
  @CsvSource({"false, POISSON, 0", "false, POISSON, 40", "true, POISSON, 40", "true, PERIODIC, 45"})
  void tendsToTheExactChannel(boolean resum, Schedule schedule, double rate) {
    Problem problem = problem(THREE, DEVICE, schedule);
    Solution exact = exact(problem, rate);
    assertTrue(distance(exact, series(problem, 2, resum, rate), 0.1) > 1e-7);
    assertEquals(0, distance(exact, series(problem, 14, resum, rate), 0.1), 1e-12);
  }

  /** The slow generator of this noise does not commute with the transient. */
  @Test
  void resummationHoldsAtAllTimes() {
    Problem problem = problem(THREE, DEVICE, Schedule.POISSON);
    Solution exact = exact(problem, 1000);
    Solution resummed = series(problem, 4, true, 1000);
    for (double time = 1e-4; time < 1e9; time *= 10) {
      assertEquals(0, distance(exact, resummed, time), 1e-6, "t = " + time);
    }
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({"POISSON", "PERIODIC"})
  void decayRateIsOffByAboutItsUncertainty(Schedule schedule) {
    Problem problem = problem(FIVE, onEach(FIVE, "a"), schedule);
    Estimate rate = series(problem, 2, false, 300).get(DecayRate.class).decayRate();
    double error = rate.value() - exact(problem, 300).get(DecayRate.class).decayRate().value();
    assertEquals(1, Math.abs(error) / rate.uncertainty().orElseThrow(), 0.05);
  }

  @Test
  void decayRateIsThatOfTheSlowestOperator() {
    StabilizerCode code = StabilizerCode.of("ZZIII", "IZZII", "IIZZI", "IIIZZ");
    Problem problem = problem(code, onEach(code, "a"), Schedule.POISSON);
    double slowest = 5 * 4 * 3 * Math.pow(0.25, 3) / 1e18;
    Estimate early = series(problem, 1, false, 1e9).get(DecayRate.class).decayRate();
    assertEquals(0, early.value());
    assertEquals(1, early.uncertainty().orElseThrow() / slowest, 1e-12);
    assertEquals(
        1,
        series(problem, 3, false, 1e9).get(DecayRate.class).decayRate().value() / slowest,
        1e-12);
  }

  /** Dephasing is exact at first order, and the slower bit flips have a series that diverges. */
  @ParameterizedTest
  @CsvSource({"true, 0.1, 1", "false, 0.1, 1", "true, 1000, 0", "false, 1000, 0"})
  void aModeWhoseSeriesDivergesMayBeTheSlowest(boolean pauli, double rate, int warned) {
    Problem problem = problem(THREE, onEach(THREE, "XZ"), Schedule.POISSON);
    Plan plan =
        pauli
            ? new PerturbativeSolver().plan(Arguments.defaults(), problem, REQUEST)
            : GeneralPlan.of(problem, 2, false, REQUEST);
    Estimate found = solve(plan, rate).get(DecayRate.class).decayRate();
    assertEquals(
        exact(problem, rate).get(DecayRate.class).decayRate().value(),
        found.value(),
        2 * found.uncertainty().orElseThrow());
    assertEquals(warned, warnings.size(), warnings.toString());
  }

  @Test
  void aSeriesThatDivergesWarnsAndHasAnUncertaintyOfTheSizeOfAProbability() {
    Solution series = series(problem(THREE, DEVICE, Schedule.POISSON), 4, true, 0.1);
    Estimate found = series.get(ErrorProbabilities.class).probability(PauliString.parse("XII"), 3);
    assertEquals(1, warnings.size());
    assertTrue(found.uncertainty().orElseThrow() <= Math.abs(found.value()) + 1);
    LogicalChannel channel = channel(series, 3, Readout.RECOVERY);
    assertTrue(uncertainty(channel) <= Math.abs(channel.loss(3)) + 2.001);
  }

  /** In the last case, later orders turn the sign of the loss and leave its size. */
  @ParameterizedTest
  @CsvSource({
    "2, 1000, 1, POISSON, 0",
    "2, 1, 5, POISSON, 1",
    "2, 1e4, 3000, POISSON, 1",
    "3, 2.867, 5.092, PERIODIC, 1"
  })
  void aChannelDistanceIsWithinItsUncertaintyOrWarnedOf(
      int order, double rate, double time, Schedule schedule, int warned) {
    Problem problem = problem(THREE, onEach(THREE, "XX"), schedule);
    for (Plan plan :
        List.of(
            new PauliPlan(PauliProblem.of(problem).orElseThrow(), order, false, REQUEST),
            GeneralPlan.of(problem, order, false, REQUEST))) {
      for (Readout readout : Readout.values()) {
        warnings.clear();
        Estimate found = solve(plan, rate).get(ChannelDistance.class).distance(time, readout);
        assertEquals(warned, warnings.size(), warnings::toString);
        if (warned == 0) {
          assertEquals(
              exact(problem, rate).get(ChannelDistance.class).distance(time, readout).value(),
              found.value(),
              2 * found.uncertainty().orElseThrow());
        }
      }
    }
  }

  @Test
  void aChannelDistanceDoubtsTheLevelsOfAModeThatIsHeatedFromItsTop() {
    KrausChannel nothing = new KrausChannel(List.of(Operator.parse("1")));
    Problem problem =
        new Problem(
            new Binomial().create(Arguments.defaults()),
            Lindbladian.of(List.of(new Jump(Operator.parse("dag(a0)"), 1))),
            Recovery.of(nothing, Schedule.POISSON));
    series(problem, 2, false, 1).get(ChannelDistance.class).distance(0.001, Readout.NONE);
    assertEquals(List.of("site 0 may have too few levels"), warnings);
  }

  @Test
  void anOrderBelowTheFirstLossGivesNoneAndWarns() {
    Lindbladian rotation = Lindbladian.of(Operator.parse("X0 + X1 + X2"), List.of());
    Problem problem = problem(THREE, rotation, Schedule.POISSON);
    LogicalChannel found = channel(series(problem, 1, false, 1e4), 1, Readout.RECOVERY);
    assertEquals(0, found.loss(3));
    assertEquals(
        1, uncertainty(found) / channel(exact(problem, 1e4), 1, Readout.RECOVERY).loss(3), 1e-3);
    assertEquals(1, warnings.size());
  }

  /** Measuring one check, and doing nothing with the outcome, is idempotent. */
  @Test
  void theRecoveryNeedNotReturnToTheCodeSpace() {
    Problem problem =
        device(
            new KrausChannel(
                List.of(Operator.parse("0.5 + 0.5*Z0*Z1"), Operator.parse("0.5 - 0.5*Z0*Z1"))));
    assertEquals(0, distance(exact(problem, 30), series(problem, 14, false, 30), 0.1), 1e-12);
    assertThrows(InputException.class, () -> series(problem, 2, true, 30));
  }

  @Test
  void otherRecoveriesAreRefusedWithTheReason() {
    List<Ket> swapped = List.of(THREE.codewords().get(1), THREE.codewords().get(0));
    Map<String, RecoveryAction> reasons =
        Map.of(
            "measurement errors",
            syndrome(THREE, 0.01),
            "not a channel",
            new Dissipation(DEVICE),
            "moves them",
            new CodeSpaceChannel(() -> List.of(swapped)),
            "second recovery",
            new KrausChannel(List.of(Operator.parse("0.6"), Operator.parse("0.8*Z0*Z1"))));
    reasons.forEach(
        (reason, action) -> {
          String message =
              assertThrows(
                      InputException.class, () -> GeneralPlan.of(device(action), 2, false, REQUEST))
                  .getMessage();
          assertTrue(message.contains("idempotent") && message.contains(reason), message);
        });
  }
}
