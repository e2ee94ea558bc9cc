package org.ctqec.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ctqec.api.capability.DecayRate;
import org.ctqec.api.capability.Effectiveness;
import org.ctqec.api.capability.LogicalDynamics;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.capability.SlowModes;
import org.ctqec.api.capability.Spectrum;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.solve.Request;
import org.ctqec.api.solve.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the solver to the closed forms of the three-qubit code under bit flips at κ = 1. */
class DenseSolverTest {
  private record Majority(StabilizerCode code) implements Decoding {
    @Override
    public PauliString correction(BitSet syndrome) {
      return Stream.of("III", "XII", "IXI", "IIX")
          .map(PauliString::parse)
          .filter(error -> code.syndrome(error).equals(syndrome))
          .findFirst()
          .orElseThrow();
    }
  }

  private final List<String> warnings = new ArrayList<>();

  private Solution solve(double rate, Schedule schedule) {
    StabilizerCode code = StabilizerCode.of("ZZI", "IZZ");
    Lindbladian noise =
        Lindbladian.of(
            IntStream.range(0, 3)
                .mapToObj(q -> new Jump(Operator.of(SiteOperator.X, q), 0.5))
                .toList());
    Problem problem =
        new Problem(code, noise, Recovery.of(new SyndromeChannel(new Majority(code), 0), schedule));
    return new DenseSolver()
        .plan(Arguments.defaults(), problem, new Request(List.of(rate), List.of(), Set.of()))
        .prepare(warnings::add)
        .solve(rate, warnings::add);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 7, 1000})
  void modesAndChannelMatchTheClosedForms(double rate) {
    Solution solution = solve(rate, Schedule.POISSON);
    double chi = Math.sqrt((rate + 4) * (rate + 4) - 12);
    double slow = (rate + 4 - chi) / 2;
    double fast = slow + chi;
    assertEquals(slow, solution.get(DecayRate.class).decayRate().value(), 1e-11);
    assertEquals(
        (fast * Math.exp(-2 * slow) - slow * Math.exp(-2 * fast)) / chi,
        solution.get(LogicalDynamics.class).channel(2, Readout.RECOVERY).entry(3, 3),
        1e-12);
    assertEquals(OptionalInt.of(1), solution.get(Effectiveness.class).effectiveness());
    List<SlowModes.Mode> modes = solution.get(SlowModes.class).slowModes();
    assertEquals(Math.sqrt(3) / (1 + 2 * rate), Math.tan(modes.get(1).tilt()), 1e-9);
    assertEquals(Math.sqrt(3) / (1 + rate + chi), Math.tan(modes.get(3).tilt()), 1e-9);
    assertEquals(
        List.of(2, 2, 2, 6, 6, 22, 24),
        solution.get(Spectrum.class).eigenvalues().stream()
            .map(e -> e.multiplicity().intValue())
            .sorted()
            .toList());
    assertEquals(List.of(), warnings);
  }

  @Test
  void periodicRecoveryRepeatsOneRound() {
    Solution solution = solve(8, Schedule.PERIODIC);
    DoubleUnaryOperator round = time -> 1.5 * Math.exp(-time) - 0.5 * Math.exp(-3 * time);
    assertEquals(
        Math.pow(round.applyAsDouble(0.125), 8) * round.applyAsDouble(0.05),
        solution.get(LogicalDynamics.class).channel(1.05, Readout.RECOVERY).entry(3, 3),
        1e-13);
    assertEquals(
        -8 * Math.log(round.applyAsDouble(0.125)),
        solution.get(DecayRate.class).decayRate().value(),
        1e-12);
  }

  @Test
  void warnsWhereDoublesCannotResolveTheAnswer() {
    Solution solution = solve(1e9, Schedule.POISSON);
    solution.get(DecayRate.class).decayRate();
    solution.get(LogicalDynamics.class).channel(1, Readout.RECOVERY);
    assertEquals(2, warnings.size(), warnings::toString);
  }
}
