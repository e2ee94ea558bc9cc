package org.ctqec.montecarlo;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Distance;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/**
 * What is proved about failures without sampling. A lightest correction is no heavier than the
 * error, so it cannot fail below half the distance.
 */
final class Guarantees {
  static final int NEVER = Integer.MAX_VALUE;

  private final StabilizerCode code;
  private final int[] floors;
  private final BitSet exposed;

  Guarantees(Faults faults) {
    Decoding decoding = faults.decoding();
    code = decoding.code();
    exposed = flippable(faults.paulis());
    floors = new int[faults.classes()];
    Arrays.fill(floors, NEVER);
    if (decoding.minimumWeight() && decoding.separable()) {
      lowerForPart('X', heaviest(faults, pauli -> pauli.x().cardinality()));
      lowerForPart('Z', heaviest(faults, pauli -> pauli.z().cardinality()));
    } else if (!faults.paulis().isEmpty()) {
      int heaviest = heaviest(faults, PauliString::weight);
      int floor = decoding.minimumWeight() ? jumpsToFail(Distance.of(code), heaviest) : 0;
      Arrays.fill(floors, 1, floors.length, floor);
    }
  }

  /** The fewest jumps after which a recovery might flip this logical Pauli, or {@link #NEVER}. */
  int floor(int mask) {
    return floors[mask];
  }

  int lowestFloor() {
    return Arrays.stream(floors).min().orElseThrow();
  }

  /**
   * Whether some product of jumps flips this logical Pauli and trips nothing. If not, only the
   * decoder's corrections can make it decay.
   */
  boolean exposed(int mask) {
    return exposed.get(mask);
  }

  private static int heaviest(Faults faults, ToIntFunction<PauliString> weight) {
    return faults.paulis().stream().mapToInt(weight).max().orElse(0);
  }

  private static int jumpsToFail(Distance distance, int weightOfJump) {
    return (distance.lower() - 1) / (2 * weightOfJump) + 1;
  }

  private void lowerForPart(char letter, int weightOfJump) {
    if (weightOfJump > 0) {
      int floor = jumpsToFail(Distance.of(code, letter), weightOfJump);
      List<PauliString> singles =
          IntStream.range(0, code.sites())
              .mapToObj(qubit -> PauliString.of(code.sites(), letter, qubit))
              .toList();
      flippable(singles).stream().forEach(mask -> floors[mask] = Math.min(floors[mask], floor));
    }
  }

  /** The masks that some product of these errors flips without tripping a generator. */
  private BitSet flippable(List<PauliString> errors) {
    Map<Integer, Product> byFirstGenerator = new HashMap<>();
    BitSet silentClasses = new BitSet();
    for (PauliString error : errors) {
      BitSet syndrome = code.syndrome(error);
      int logicalClass = code.logicalClass(error);
      Product earlier;
      while ((earlier = byFirstGenerator.get(syndrome.nextSetBit(0))) != null) {
        syndrome.xor(earlier.syndrome);
        logicalClass ^= earlier.logicalClass;
      }
      if (syndrome.isEmpty()) {
        silentClasses.set(logicalClass);
      } else {
        byFirstGenerator.put(syndrome.nextSetBit(0), new Product(syndrome, logicalClass));
      }
    }
    double[] silent = new double[1 << (2 * code.logicalQubits())];
    silentClasses.stream().forEach(logicalClass -> silent[logicalClass] = 1);
    double[] flips = Parity.oddSums(silent);
    BitSet masks = new BitSet();
    IntStream.range(0, flips.length).filter(mask -> flips[mask] > 0).forEach(masks::set);
    return masks;
  }

  private record Product(BitSet syndrome, int logicalClass) {}
}
