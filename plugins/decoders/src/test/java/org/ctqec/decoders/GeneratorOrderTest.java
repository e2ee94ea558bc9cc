package org.ctqec.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ctqec.api.Decoder;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;

/** No decoder's choice depends on the order in which a code lists its generators. */
class GeneratorOrderTest {
  /** Most have equally light corrections with different effects, and some redundant checks. */
  private static final List<StabilizerCode> GRAPH_CODES =
      List.of(
          Codes.repetition(4),
          Codes.repetition(10),
          StabilizerCode.of("ZZII", "IZZI", "IIZZ", "ZIIZ"),
          StabilizerCode.of("ZZII", "IZZI", "IIZZ", "ZIIZ", "ZIZI", "IZIZ"),
          StabilizerCode.of("XXXX", "ZZII", "IIZZ"),
          Codes.surface(5),
          Codes.toric(2),
          Codes.toric(4),
          Codes.toric(8));

  @Property(tries = 100, seed = "1")
  void matching(@ForAll long seed) {
    Random random = new Random(seed);
    StabilizerCode code = GRAPH_CODES.get(random.nextInt(GRAPH_CODES.size()));
    assertSameCorrections(new MatchingDecoder(), Arguments.defaults(), code, random);
  }

  /** Here the checks whose qubits lie closest together often put three on a qubit. */
  @Property(tries = 200, seed = "3")
  void matchingAmongRedundantChecks(@ForAll long seed) {
    Random random = new Random(seed);
    int sites = 4 + random.nextInt(12);
    List<Integer> line = new ArrayList<>(IntStream.range(0, sites).boxed().toList());
    Collections.shuffle(line, random);
    List<PauliString> checks = new ArrayList<>();
    for (int i = 1; i < sites; i++) {
      checks.add(PauliString.of(sites, 'Z', line.get(i - 1), line.get(i)));
    }
    for (int i = 0; i < sites; i++) {
      Collections.shuffle(line, random);
      checks.add(PauliString.of(sites, 'Z', line.get(0), line.get(1)));
    }
    assertSameCorrections(
        new MatchingDecoder(), Arguments.defaults(), Codes.of(sites, checks), random);
  }

  @Property(tries = 200, seed = "2")
  void theOtherDecoders(@ForAll long seed) {
    Random random = new Random(seed);
    StabilizerCode code = Codes.random(random, random.nextBoolean());
    for (Decoder decoder :
        List.of(
            code.isCss() ? new CssDecoder() : new AutoDecoder(),
            new MinimumWeightDecoder(),
            new MaximumLikelihoodDecoder())) {
      assertSameCorrections(decoder, Arguments.defaults(), code, random);
    }
    PauliString listed = Codes.randomError(random, code.sites(), 3).withPhase(0);
    if (!code.syndrome(listed).isEmpty()) {
      Arguments table =
          Arguments.defaults()
              .with(TableDecoder.CORRECTIONS, List.of(Operator.parse(listed.toString())));
      assertSameCorrections(new TableDecoder(), table, code, random);
    }
  }

  private static void assertSameCorrections(
      Decoder decoder, Arguments arguments, StabilizerCode code, Random random) {
    List<PauliString> checks = new ArrayList<>(code.checks());
    Collections.shuffle(checks, random);
    StabilizerCode shuffled = Codes.of(code.sites(), checks);
    // Few distinct rates, so that likelihoods tie as well.
    List<Jump> jumps = new ArrayList<>();
    for (int qubit = 0; qubit < code.sites(); qubit++) {
      for (String letter : List.of("X", "Y", "Z")) {
        jumps.add(new Jump(Operator.parse(letter + qubit), random.nextInt(4) == 0 ? 10 : 1));
      }
    }
    Lindbladian noise = Lindbladian.of(jumps);
    Decoding given = decoder.create(arguments, code, noise, Schedule.PERIODIC, 100);
    Decoding reordered = decoder.create(arguments, shuffled, noise, Schedule.PERIODIC, 100);
    for (int i = 0; i < 30; i++) {
      PauliString error = Codes.randomError(random, code.sites(), random.nextInt(2 * code.sites()));
      assertEquals(
          given.correction(code.syndrome(error)),
          reordered.correction(shuffled.syndrome(error)),
          () -> decoder.name() + " on " + checks);
    }
  }
}
