package org.ctqec.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ctqec.api.InputException;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliJump;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaximumLikelihoodTest {
  private static final MathContext DIGITS = new MathContext(120);

  private static Decoding decoding(
      StabilizerCode code, List<PauliJump> jumps, Schedule schedule, double rate) {
    Lindbladian noise =
        Lindbladian.of(
            jumps.stream().map(j -> new Jump(Operator.of(j.pauli()), j.rate())).toList());
    return new MaximumLikelihoodDecoder().create(Arguments.defaults(), code, noise, schedule, rate);
  }

  private static List<PauliJump> flips(double... rates) {
    return IntStream.range(0, rates.length)
        .mapToObj(q -> new PauliJump(PauliString.of(rates.length, 'X', q), rates[q]))
        .toList();
  }

  /** 4^n times the probability of each Pauli after a Poisson wait, from the eigenvalues of N. */
  private static Map<PauliString, BigDecimal> poisson(
      int qubits, List<PauliJump> jumps, double rate) {
    List<PauliString> all =
        IntStream.range(0, 1 << (2 * qubits))
            .mapToObj(i -> PauliString.atIndex(qubits, i))
            .toList();
    Map<PauliString, BigDecimal> probabilities = new HashMap<>();
    for (PauliString mode : all) {
      BigDecimal decay = new BigDecimal(rate);
      for (PauliJump jump : jumps) {
        decay = decay.add(new BigDecimal(jump.pauli().commutesWith(mode) ? 0 : 2 * jump.rate()));
      }
      BigDecimal term = new BigDecimal(rate).divide(decay, DIGITS);
      for (PauliString error : all) {
        probabilities.merge(
            error, error.commutesWith(mode) ? term : term.negate(), BigDecimal::add);
      }
    }
    return probabilities;
  }

  @Property(tries = 60, seed = "1")
  void picksTheLikeliestClassAtAnyRate(@ForAll long seed) {
    Random random = new Random(seed);
    StabilizerCode code =
        Stream.generate(() -> Codes.random(random, false))
            .filter(c -> c.sites() <= 4)
            .findFirst()
            .get();
    List<PauliJump> jumps = new ArrayList<>();
    for (int i = random.nextInt(10); i >= 0; i--) {
      PauliString pauli = Codes.randomError(random, code.sites(), 1 + random.nextInt(2));
      jumps.add(new PauliJump(pauli.withPhase(0), Math.pow(10, -2 * random.nextDouble())));
    }
    double rate = Math.pow(10, random.nextInt(13) - 3);
    Decoding decoding = decoding(code, jumps, Schedule.POISSON, rate);
    Map<BitSet, Map<Integer, BigDecimal>> cosets = new HashMap<>();
    poisson(code.sites(), jumps, rate)
        .forEach(
            (error, probability) ->
                cosets
                    .computeIfAbsent(code.syndrome(error), syndrome -> new HashMap<>())
                    .merge(code.logicalClass(error), probability, BigDecimal::add));
    cosets.forEach(
        (syndrome, classes) -> {
          double best = Collections.max(classes.values()).doubleValue();
          double chosen =
              classes.get(code.logicalClass(decoding.correction(syndrome))).doubleValue();
          assertEquals(best, chosen, 1e-9 * Math.abs(best) + 1e-100);
        });
    Codes.assertTableAgrees(decoding, Codes.randomBasis(random, code));
  }

  @ParameterizedTest
  @CsvSource({"PERIODIC, 1", "POISSON, 2"})
  void twoLikelyFlipsOvertakeOneUnlikelyAtTheRateTheyShould(Schedule schedule, double moment) {
    // One flip at r has probability rτ and two at 1 have τ², where the mean of τ² is moment/γ².
    double crossing = 1e9;
    List<PauliJump> jumps = flips(moment / crossing, 1, 1);
    StabilizerCode code = Codes.repetition(3);
    BitSet syndrome = Codes.bits(1);
    assertEquals(
        Codes.bits(1),
        decoding(code, jumps, schedule, crossing * 1.000001).correction(syndrome).x());
    assertEquals(
        Codes.bits(6),
        decoding(code, jumps, schedule, crossing * 0.999999).correction(syndrome).x());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 1, 1e9})
  void tiesAndImpossibleSyndromesFollowAuto(double rate) {
    StabilizerCode code = StabilizerCode.of("ZZII", "IZZI", "IIZZ");
    Decoding auto = AutoDecoder.decoding(code);
    for (List<PauliJump> jumps : List.of(flips(1, 1, 1, 1), flips(1, 0, 0, 0))) {
      Decoding decoding = decoding(code, jumps, Schedule.POISSON, rate);
      for (int syndrome = 0; syndrome < 8; syndrome++) {
        assertEquals(
            auto.correction(Codes.bits(syndrome)), decoding.correction(Codes.bits(syndrome)));
      }
    }
  }

  @Test
  void refusesLargeCodesAndOtherNoise() {
    double[] rates = new double[41];
    Arrays.fill(rates, 1);
    InputException large =
        assertThrows(
            InputException.class,
            () -> decoding(Codes.repetition(41), flips(rates), Schedule.POISSON, 1));
    assertTrue(large.getMessage().contains("2^26"));
    Lindbladian damping = Lindbladian.of(List.of(new Jump(Operator.parse("a0"), 1)));
    InputException other =
        assertThrows(
            InputException.class,
            () ->
                new MaximumLikelihoodDecoder()
                    .create(Arguments.defaults(), Codes.STEANE, damping, Schedule.POISSON, 1));
    assertTrue(other.getMessage().contains("needs Pauli noise"));
  }
}
