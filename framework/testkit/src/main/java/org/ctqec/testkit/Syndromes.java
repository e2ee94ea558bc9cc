package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/** The syndromes on which a decoding is tried. */
final class Syndromes {
  /** All syndromes are tried for up to this many generators. */
  static final int MAX_BITS = 10;

  private Syndromes() {}

  /** All syndromes of a small code; of a larger one, those of random errors on up to 3 qubits. */
  static List<BitSet> of(StabilizerCode code) {
    int bits = code.generators().size();
    if (bits <= MAX_BITS) {
      return IntStream.range(0, 1 << bits).mapToObj(m -> BitSet.valueOf(new long[] {m})).toList();
    }
    return lightErrors(code).stream().map(code::syndrome).toList();
  }

  /** Random errors on up to three qubits, the same on every call. */
  static List<PauliString> lightErrors(StabilizerCode code) {
    Random random = new Random(1);
    int qubits = code.sites();
    List<PauliString> errors = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      PauliString error = PauliString.identity(qubits);
      for (int factor = 0; factor <= i % 3; factor++) {
        char letter = "XYZ".charAt(random.nextInt(3));
        error = error.times(PauliString.of(qubits, letter, random.nextInt(qubits)));
      }
      errors.add(error);
    }
    return errors;
  }

  static void assertCorrected(Decoding decoding) {
    for (BitSet syndrome : of(decoding.code())) {
      PauliString correction = decoding.correction((BitSet) syndrome.clone());
      assertEquals(syndrome, decoding.code().syndrome(correction), "the syndrome of " + correction);
    }
  }

  /** Equal for decodings that correct alike. */
  static List<PauliString> corrections(Decoding decoding) {
    return of(decoding.code()).stream().map(s -> decoding.correction(s).withPhase(0)).toList();
  }
}
