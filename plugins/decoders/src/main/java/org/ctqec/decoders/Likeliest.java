package org.ctqec.decoders;

import java.util.BitSet;
import java.util.List;
import org.ctqec.api.Context;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/**
 * Maximum-likelihood decoding. {@link AutoDecoder} settles ties that it takes part in, and the
 * syndromes that the noise never causes; other ties go to the lowest logical class.
 */
final class Likeliest implements Decoding {
  /** Probabilities this close, relatively, differ by rounding alone. */
  private static final double TIE = 1e-13;

  private final StabilizerCode code;
  private final ErrorCosets cosets;
  private final List<Wait> waits;
  private final Decoding auto;

  /** The chosen class of each syndrome, by its coordinates in {@link ErrorCosets#syndromes}. */
  private final Cached<int[]> classes = new Cached<>(() -> tabulate(new Serial()));

  Likeliest(StabilizerCode code, ErrorCosets cosets, List<Wait> waits) {
    this.code = code;
    this.cosets = cosets;
    this.waits = waits;
    auto = AutoDecoder.decoding(code);
  }

  @Override
  public StabilizerCode code() {
    return code;
  }

  @Override
  public PauliString correction(BitSet syndrome) {
    PauliString correction = auto.correction(syndrome);
    int index = cosets.syndromes().coordinates(syndrome);
    int change = index < 0 ? 0 : classes.get()[index] ^ code.logicalClass(correction);
    for (; change != 0; change &= change - 1) {
      int bit = Integer.numberOfTrailingZeros(change);
      correction =
          correction.times((bit % 2 == 0 ? code.logicalZ() : code.logicalX()).get(bit / 2));
    }
    return correction.withPhase(0);
  }

  @Override
  public int[] logicalClasses(List<BitSet> basis, Context context) {
    int[] table = classes.get(() -> tabulate(context));
    return cosets
        .syndromes()
        .from(basis)
        .map(reindexing -> reindexing.gather(table, ~0, context))
        .orElseGet(() -> Decoding.super.logicalClasses(basis, context));
  }

  private int[] tabulate(Context context) {
    double[] probabilities = cosets.probabilities(waits, context);
    int[] chosen = auto.logicalClasses(cosets.syndromes().basis(), context).clone();
    for (int syndrome = 0; syndrome < chosen.length; syndrome++) {
      chosen[syndrome] = choose(probabilities, syndrome << cosets.logicalBits(), chosen[syndrome]);
    }
    return chosen;
  }

  private int choose(double[] probabilities, int first, int preferred) {
    int end = first + (1 << cosets.logicalBits());
    double largest = 0;
    for (int index = first; index < end; index++) {
      largest = Math.max(largest, probabilities[index]);
    }
    int lowest = Integer.MAX_VALUE;
    for (int index = first; index < end; index++) {
      if (probabilities[index] >= largest * (1 - TIE)) {
        int candidate = cosets.logicalClass(index);
        if (candidate == preferred) {
          return preferred;
        }
        lowest = Math.min(lowest, candidate);
      }
    }
    return lowest;
  }
}
