package org.ctqec.decoders;

import java.util.BitSet;
import java.util.List;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/** Corrects the X part and the Z part of an error on a CSS code apart, each at least weight. */
final class Separable implements Decoding {
  /** The decoding of one part, and the generators that it looks at. */
  private record Part(Decoding decoding, BitSet generators) {
    BitSet project(BitSet syndrome) {
      BitSet projection = (BitSet) syndrome.clone();
      projection.and(generators);
      return projection;
    }
  }

  private final StabilizerCode code;
  private final Part x;
  private final Part z;

  Separable(StabilizerCode code, Decoding xPart, Decoding zPart) {
    this.code = code;
    x = new Part(xPart, Alphabet.X.tripped(code));
    z = new Part(zPart, Alphabet.Z.tripped(code));
  }

  static Separable lightest(StabilizerCode code) {
    return new Separable(code, new Lightest(code, Alphabet.X), new Lightest(code, Alphabet.Z));
  }

  static void requireCss(StabilizerCode code, String decoder) {
    for (PauliString generator : code.generators()) {
      if (!generator.x().isEmpty() && !generator.z().isEmpty()) {
        throw new InputException(
            decoder
                + " needs a CSS code, but generator "
                + generator
                + " is neither all-X nor all-Z; use decoder: minimum-weight");
      }
    }
  }

  private boolean tripsBothKinds(List<BitSet> syndromes) {
    BitSet tripped = new BitSet();
    for (BitSet syndrome : syndromes) {
      tripped.or(syndrome);
    }
    return tripped.intersects(x.generators) && tripped.intersects(z.generators);
  }

  @Override
  public StabilizerCode code() {
    return code;
  }

  @Override
  public PauliString correction(BitSet syndrome) {
    return x.decoding
        .correction(x.project(syndrome))
        .times(z.decoding.correction(z.project(syndrome)))
        .withPhase(0);
  }

  @Override
  public int[] logicalClasses(List<BitSet> basis, Context context) {
    if (!basis.isEmpty() && !tripsBothKinds(basis)) {
      Part only = basis.get(0).intersects(x.generators) ? x : z;
      return only.decoding.logicalClasses(basis, context);
    }
    int[] classes = new int[1 << basis.size()];
    for (Part part : List.of(x, z)) {
      Span projections = new Span();
      int[] images = new int[basis.size()];
      for (int i = 0; i < images.length; i++) {
        images[i] = projections.add(part.project(basis.get(i)));
      }
      int[] partClasses = part.decoding.logicalClasses(projections.basis(), context);
      new Reindexing(images).xorInto(classes, partClasses, ~0, context);
    }
    return classes;
  }

  @Override
  public boolean separable() {
    return true;
  }

  @Override
  public boolean minimumWeight() {
    return true;
  }
}
