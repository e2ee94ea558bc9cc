package org.ctqec.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;

/** Vectors with which operators are probed. */
final class Kets {
  /** The largest Hilbert space in which a contract writes vectors out. */
  static final int MAX_DIMENSION = 1 << 12;

  private Kets() {}

  /** A few unit vectors in general position, the same on every call. */
  static List<Ket> probes(Code code) {
    int dimension = (int) code.hilbertDimension();
    Random random = new Random(1);
    List<Ket> probes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Ket ket =
          new Ket(
              random.doubles(dimension, -1, 1).toArray(),
              random.doubles(dimension, -1, 1).toArray());
      probes.add(ket.times(new Complex(1 / ket.norm(), 0)));
    }
    return probes;
  }

  static List<Complex> amplitudes(Ket ket) {
    return IntStream.range(0, ket.dimension())
        .mapToObj(index -> new Complex(ket.re(index), ket.im(index)))
        .toList();
  }
}
