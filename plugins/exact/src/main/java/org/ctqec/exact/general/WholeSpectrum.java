package org.ctqec.exact.general;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Spectrum;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Problem;
import org.ctqec.krylov.matrix.Eigenvalues;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.krylov.space.BlockVector;
import org.ctqec.krylov.space.Footprint;
import org.ctqec.krylov.space.OperatorSpace;
import org.ctqec.krylov.space.Superoperator;

/** The eigenvalues of the whole Lindbladian of a small system. */
final class WholeSpectrum {
  static final int MAX_DIMENSION = 32;

  private WholeSpectrum() {}

  static List<Spectrum.Eigenvalue> of(Problem problem, double rate, Context context) {
    OperatorSpace space = Footprint.whole(problem).build(context);
    Superoperator noise = space.generator(problem.noise());
    Superoperator generator =
        noise.plus(rate, space.recovery(problem.recovery().action(), context));
    double[][] matrix = matrix(generator, space.logicals().get(0), context);
    double resolution = Cluster.RESOLUTION * generator.norm();
    List<Complex> values = new ArrayList<>();
    for (int[] block : blocks(matrix, resolution / 256)) {
      values.addAll(Eigenvalues.of(Matrices.select(matrix, block, block)));
    }
    return Cluster.of(values, resolution, Math.sqrt(generator.norm() * noise.norm())).stream()
        .map(
            cluster ->
                new Spectrum.Eigenvalue(
                    cluster.value().re(),
                    cluster.value().im(),
                    BigInteger.valueOf(cluster.count())))
        .toList();
  }

  private static double[][] matrix(Superoperator generator, BlockVector sample, Context context) {
    double[][] matrix = new double[sample.length()][sample.length()];
    for (int j = 0; j < matrix.length; j++) {
      BlockVector unit = sample.zero();
      unit.set(j, 1);
      Arrays.setAll(matrix[j], generator.apply(unit, context)::get);
    }
    return matrix;
  }

  /**
   * The sets of coordinates that lead to each other. The matrix is triangular in these blocks, and
   * eigenvalues that they share would be defective in the whole.
   */
  private static List<int[]> blocks(double[][] matrix, double negligible) {
    BitSet[] reach = new BitSet[matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      reach[j] = new BitSet();
      for (int i = 0; i < matrix.length; i++) {
        reach[j].set(i, i == j || Math.abs(matrix[j][i]) > negligible);
      }
    }
    for (int via = 0; via < matrix.length; via++) {
      for (BitSet reached : reach) {
        if (reached.get(via)) {
          reached.or(reach[via]);
        }
      }
    }
    Map<BitSet, BitSet> blocks = new LinkedHashMap<>();
    for (int j = 0; j < matrix.length; j++) {
      blocks.computeIfAbsent(reach[j], reached -> new BitSet()).set(j);
    }
    return blocks.values().stream().map(block -> block.stream().toArray()).toList();
  }
}
