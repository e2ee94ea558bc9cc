package org.ctqec.exact.general;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.model.Channel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.Problem;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tiny losses keep their digits, and the uncertainty covers what they lack. */
class StrongRecoveryTest {
  private static final double[] TIMES = {1e-12, 1e-6, 1, 1e6, 1e12, 1e20};

  private static void assertSameLosses(Solved expected, Solved actual, double digits) {
    for (double time : TIMES) {
      for (Readout readout : Readout.values()) {
        LogicalChannel channel = actual.channel(time, readout);
        for (int a = 0; a < 4; a++) {
          double loss = expected.channel(time, readout).loss(a);
          String where = "1 − T[" + a + "] at t = " + time + ", read-out " + readout;
          assertEquals(loss, channel.loss(a), digits * loss, where);
          assertEquals(loss, channel.loss(a), Solved.uncertainty(channel, a, a), where);
        }
      }
    }
    assertEquals(expected.decayRate(), actual.decayRate(), digits * expected.decayRate());
    assertEquals(List.of(), actual.warnings());
  }

  @ParameterizedTest
  @CsvSource({"1e2, POISSON", "1e6, POISSON", "1e9, POISSON", "1e6, PERIODIC"})
  void fiveQubitCodeEqualsItsPauliSectors(double rate, Schedule schedule) {
    Problem problem =
        Problems.syndrome(Problems.FIVE, Problems.depolarizing(Problems.FIVE), 0, schedule);
    assertSameLosses(Solved.sectors(problem, rate), Solved.general(problem, rate, TIMES), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 9})
  void correctedOrdersCancelExactly(int size) {
    StabilizerCode code = Problems.repetition(size);
    List<Jump> flips = new ArrayList<>();
    for (int q = 0; q < size; q++) {
      flips.add(new Jump(Operator.of(SiteOperator.X, q), 0.5 + 0.1 * q));
    }
    Problem problem = Problems.syndrome(code, Lindbladian.of(flips));
    Solved general = Solved.general(problem, 1e6, TIMES);
    Solved sectors = Solved.sectors(problem, 1e6);
    for (double time : TIMES) {
      double loss = sectors.channel(time, Readout.RECOVERY).loss(2);
      assertEquals(loss, general.channel(time, Readout.RECOVERY).loss(2), 1e-10 * loss);
    }
    assertEquals(1, general.decayRate() / sectors.decayRate(), 1e-10);
  }

  /** Damping dephases this code at once, and flips it only at the order of half its size. */
  @ParameterizedTest
  @CsvSource({"POISSON, 1", "PERIODIC, 120"})
  void theSlowestDecayMayBeFarBelowTheOthers(Schedule schedule, double factorial) {
    StabilizerCode code = Problems.repetition(9);
    Problem problem = Problems.syndrome(code, Problems.onEach(code, "a#", 1), 0, schedule);
    Solved solved = Solved.general(problem, 1e8);
    assertEquals(1, solved.decayRate() / (9 * 8 * 7 * 6 * 5 * 1e-32 / factorial), 1e-6);
    assertEquals(List.of(), solved.warnings());
  }

  /**
   * Turning every qubit leaves no entry exactly 0, so that the cancellations meet real rounding.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6, 1e9})
  void correctedOrdersCancelInAnyBasis(double rate) {
    StabilizerCode code = Problems.repetition(5);
    Problem plain = Problems.syndrome(code, Problems.onEach(code, "X#", 0.5));
    Decoding decoding = ((SyndromeChannel) plain.recovery().action()).decoding();
    List<List<Ket>> branches = new ArrayList<>();
    for (long syndrome = 0; syndrome < 16; syndrome++) {
      Operator error = Operator.of(decoding.correction(BitSet.valueOf(new long[] {syndrome})));
      branches.add(
          code.codewords().stream()
              .map(word -> turned(error.apply(code.dimensions(), word), code))
              .toList());
    }
    Lindbladian noise =
        Problems.onEach(code, "(0.6 + 0.48j*Y# + 0.64j*Z#)*X#*(0.6 - 0.48j*Y# - 0.64j*Z#)", 0.5);
    Recovery recovery = Recovery.of(new CodeSpaceChannel(() -> branches), Schedule.POISSON);
    Problem problem = new Problem(Code.of(code.dimensions(), branches.get(0)), noise, recovery);
    Solved general = Solved.general(problem, rate, TIMES);
    Solved sectors = Solved.sectors(plain, rate);
    for (double time : TIMES) {
      double loss = sectors.channel(time, Readout.RECOVERY).loss(2);
      LogicalChannel channel = general.channel(time, Readout.RECOVERY);
      assertEquals(loss, channel.loss(2), 1e-10 * loss);
      assertEquals(loss, channel.loss(2), Solved.uncertainty(channel, 2, 2));
    }
    assertEquals(1, general.decayRate() / sectors.decayRate(), 1e-10);
    assertEquals(List.of(), general.warnings());
  }

  private static Ket turned(Ket ket, Code code) {
    Ket turned = ket;
    for (int q = 0; q < code.sites(); q++) {
      turned =
          Operator.parse("0.6 + 0.48j*Y" + q + " + 0.64j*Z" + q).apply(code.dimensions(), turned);
    }
    return turned;
  }

  /** On these states the pump does what the syndrome recovery does. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 1e6})
  void engineeredDissipationEqualsTheRecoveryThatItImitates(double rate) {
    Lindbladian flips = Problems.onEach(Problems.THREE, "X#", 0.5);
    assertSameLosses(
        Solved.sectors(Problems.syndrome(Problems.THREE, flips), rate),
        Solved.general(Problems.pumped(flips), rate, TIMES),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"POISSON", "PERIODIC"})
  void vanishingMeasurementErrorChangesNothing(Schedule schedule) {
    Lindbladian noise = Problems.depolarizing(Problems.FIVE);
    Solved flawless = Solved.sectors(Problems.syndrome(Problems.FIVE, noise, 0, schedule), 1e6);
    Solved faulty =
        Solved.general(Problems.syndrome(Problems.FIVE, noise, 1e-30, schedule), 1e6, 1, 1e5);
    for (double time : new double[] {1, 1e5}) {
      double loss = flawless.channel(time, Readout.RECOVERY).loss(1);
      assertEquals(loss, faulty.channel(time, Readout.RECOVERY).loss(1), 1e-8 * loss);
    }
  }

  /** Three flips turn the logical qubit at order 1/γ², and dephase it at order 1/γ³. */
  @Test
  void coherentFlipsDecayAsTheInverseCubeOfTheRate() {
    Problem problem = Problems.syndrome(Problems.THREE, Problems.hamiltonian("X0 + X1 + X2"));
    double slower = Solved.general(problem, 1e6).decayRate();
    assertEquals(1e3, Solved.general(problem, 1e5).decayRate() / slower, 1e-4);
    assertEquals(
        slower,
        Solved.general(problem, 1e6, 1).channel(1, Readout.RECOVERY).loss(3),
        1e-4 * slower);
  }

  /** The branches of this channel are turned by an angle, which dephases the qubit by 2 sin². */
  @Test
  void aRecoveryThatAlmostFixesTheCodeKeepsItsDigits() {
    double angle = 1e-9;
    Ket zero = new Ket(new double[] {1, 0}, new double[2]);
    Ket one = new Ket(new double[] {0, 1}, new double[2]);
    Complex kept = new Complex(Math.cos(angle), 0);
    Complex turned = new Complex(Math.sin(angle), 0);
    Channel channel =
        new CodeSpaceChannel(
            () ->
                List.of(
                    List.of(zero.times(kept), one.times(kept)),
                    List.of(zero.times(turned), one.times(turned.times(-1)))));
    Code code = Code.of(List.of(2), List.of(zero, one));
    Problem problem = new Problem(code, Lindbladian.ZERO, Recovery.of(channel, Schedule.POISSON));
    LogicalChannel found = Solved.general(problem, 1e6, 1).channel(1, Readout.NONE);
    assertEquals(2e-12, found.loss(1), 1e-22);
  }
}
