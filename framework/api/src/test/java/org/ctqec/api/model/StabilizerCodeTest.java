package org.ctqec.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ctqec.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilizerCodeTest {
  private static List<PauliString> paulis(String text) {
    return text == null
        ? List.of()
        : Stream.of(text.split(" ", -1)).map(PauliString::parse).toList();
  }

  @Property(seed = "3", tries = 200)
  void codewordsObeyTheGeneratorsAndLogicalOperators(@ForAll long seed) {
    Random random = new Random(seed);
    int qubits = 2 + random.nextInt(4);
    List<PauliString> generators = new ArrayList<>();
    PauliSpan span = new PauliSpan();
    for (int wanted = random.nextInt(qubits); generators.size() < wanted; ) {
      PauliString candidate =
          PauliString.atIndex(qubits, random.nextInt(1 << (2 * qubits)))
              .withPhase(2 * random.nextInt(2));
      if (generators.stream().allMatch(candidate::commutesWith)
          && span.add(candidate).weight() > 0) {
        generators.add(candidate);
      }
    }
    StabilizerCode derived = StabilizerCode.of(qubits, generators, List.of(), List.of());
    StabilizerCode half = StabilizerCode.of(qubits, generators, List.of(), derived.logicalX());
    StabilizerCode code = StabilizerCode.of(qubits, generators, half.logicalX(), half.logicalZ());

    List<Ket> words = Code.of(code.dimensions(), code.codewords()).codewords();
    for (PauliString generator : generators) {
      words.forEach(
          word ->
              assertEquals(
                  1, word.dot(Operator.of(generator).apply(code.dimensions(), word)).re(), 1e-12));
    }
    int index = random.nextInt(words.size() * words.size());
    Operator physical = Operator.of(code.logical(index));
    Operator.of(PauliString.atIndex(code.logicalQubits(), index))
        .forEachEntry(
            Collections.nCopies(code.logicalQubits(), 2),
            (row, column, re, im) -> {
              Complex entry =
                  words.get(row).dot(physical.apply(code.dimensions(), words.get(column)));
              assertEquals(0, entry.plus(new Complex(-re, -im)).abs(), 1e-12);
            });
  }

  @Test
  void redundantGeneratorsAreDropped() {
    StabilizerCode code = StabilizerCode.of("ZZI", "-IZZ", "-ZIZ");
    assertEquals(paulis("ZZI -IZZ"), code.generators());
    assertEquals(paulis("XXX"), code.logicalX());
  }

  @ParameterizedTest
  @CsvSource({
    "ZZI IZZ XII,,, generator 0 (ZZI) and generator 2 (XII) anticommute",
    "ZZI IZZ -ZIZ,,, generator 2 (-ZIZ) is minus a product",
    "ZZI IZZ XXX,,, no logical qubit",
    "ZZI IZ,,, generator 1 (IZ) has 2 qubits",
    "ZZI IZZ, XXI,, logical-x 0 (XXI) anticommutes with the generator IZZ",
    "ZZI IZZ,, ZIZ, logical-z 0 (ZIZ) is a product",
    "ZZI IZZ, ZII, ZZZ, must anticommute"
  })
  void theCulpritIsNamed(String generators, String x, String z, String cause) {
    InputException error =
        assertThrows(
            InputException.class,
            () -> StabilizerCode.of(3, paulis(generators), paulis(x), paulis(z)));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }
}
