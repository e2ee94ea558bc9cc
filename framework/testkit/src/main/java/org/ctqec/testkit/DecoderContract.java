package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.ctqec.api.Decoder;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;

/** A decoder corrects every syndrome, and keeps the promises on which solvers build. */
public abstract class DecoderContract extends ComponentContract<Decoder> {
  private static final double RATE = 100;

  protected DecoderContract() {}

  /** The codes to try each example on: by default the three-qubit code and the Shor code. */
  protected List<StabilizerCode> codes() {
    return List.of(SmallCodes.THREE_QUBIT, SmallCodes.SHOR);
  }

  @Test
  final void correctionsHaveTheirSyndromes() {
    decodings().forEach(Syndromes::assertCorrected);
  }

  @Test
  final void tablesAgreeWithCorrections() {
    for (Decoding decoding : decodings()) {
      // Neither single bits nor in order, as a solver's basis need not be.
      List<BitSet> basis = new ArrayList<>();
      int bits = Math.min(decoding.code().generators().size(), Syndromes.MAX_BITS);
      for (int bit = bits - 1; bit >= 0; bit--) {
        basis.add(BitSet.valueOf(new long[] {3L << bit >> 1}));
      }
      int[] classes = decoding.logicalClasses(basis, warning -> {});
      assertEquals(1 << bits, classes.length, "the size of the table");
      for (int m = 0; m < classes.length; m++) {
        BitSet syndrome = new BitSet();
        BitSet.valueOf(new long[] {m}).stream().forEach(bit -> syndrome.xor(basis.get(bit)));
        int expected = decoding.code().logicalClass(decoding.correction(syndrome));
        assertEquals(expected, classes[m], "the logical class of syndrome " + syndrome);
      }
    }
  }

  @Test
  final void separableDecodingsTreatTheTwoPartsApart() {
    for (Decoding decoding : decodings()) {
      if (decoding.separable()) {
        assertTrue(decoding.code().isCss(), "only a CSS code can be decoded separably");
        for (PauliString error : Syndromes.lightErrors(decoding.code())) {
          PauliString whole = correct(decoding, error);
          assertEquals(correct(decoding, xPart(error)).x(), whole.x(), "X part for " + error);
          assertEquals(correct(decoding, zPart(error)).z(), whole.z(), "Z part for " + error);
        }
      }
    }
  }

  @Test
  final void minimumWeightCorrectionsAreNoHeavierThanTheirErrors() {
    for (Decoding decoding : decodings()) {
      if (decoding.minimumWeight()) {
        for (PauliString error : Syndromes.lightErrors(decoding.code())) {
          for (PauliString part :
              decoding.separable() ? List.of(xPart(error), zPart(error)) : List.of(error)) {
            PauliString correction = correct(decoding, part);
            assertTrue(correction.weight() <= part.weight(), correction + " outweighs " + part);
          }
        }
      }
    }
  }

  @Test
  final void correctionsChangeWithTheRateOnlyIfDeclared() {
    for (Arguments arguments : examples()) {
      double other = component().dependsOnRate(arguments) ? RATE : 0.01 * RATE;
      for (StabilizerCode code : codes()) {
        assertEquals(
            Syndromes.corrections(decoding(arguments, code, RATE)),
            Syndromes.corrections(decoding(arguments, code, other)),
            "corrections must be repeatable, and depend on γ only if dependsOnRate says so");
      }
    }
  }

  private List<Decoding> decodings() {
    return examples().stream()
        .flatMap(arguments -> codes().stream().map(code -> decoding(arguments, code, RATE)))
        .toList();
  }

  private Decoding decoding(Arguments arguments, StabilizerCode code, double rate) {
    return component()
        .create(arguments, code, Generators.typicalNoise(code), Schedule.POISSON, rate);
  }

  private static PauliString correct(Decoding decoding, PauliString error) {
    return decoding.correction(decoding.code().syndrome(error));
  }

  private static PauliString xPart(PauliString error) {
    return PauliString.of(error.qubits(), error.x(), new BitSet());
  }

  private static PauliString zPart(PauliString error) {
    return PauliString.of(error.qubits(), new BitSet(), error.z());
  }
}
