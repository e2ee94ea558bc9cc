package org.ctqec.exact.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.krylov.ReducedModel;
import org.ctqec.krylov.matrix.Eigenvalues;
import org.ctqec.krylov.matrix.LinearSystem;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.krylov.matrix.SlowSubspace;

/**
 * The eigenvalues of a reduced matrix, and the eigenvectors that the logical operators excite.
 * Modes that are much slower than the rest are split off first, again and again, so that they keep
 * their digits.
 */
final class Modes {
  /** A mode with less than this amplitude in every logical operator is not excited. */
  private static final double MIN_AMPLITUDE = 1e-8;

  /** The resolvent is taken this share of the way to the nearest other eigenvalue. */
  private static final double OFFSET = 1e-3;

  private static final int RESOLVENT_POWER = 5;

  /** A matrix with some of the eigenvalues, and the states that its coordinates stand for. */
  private static final class Block {
    final double[][] matrix;
    final double[][] states;
    final double[] rounding;
    final double resolution;
    final List<Cluster> clusters = new ArrayList<>();

    /** The rounding error is given for the leading columns. */
    Block(double[][] matrix, double[][] states, double[] rounding) {
      this.matrix = matrix;
      this.states = states;
      this.rounding = rounding;
      resolution = Cluster.RESOLUTION * Matrices.norm(matrix) + 8 * Arrays.stream(rounding).sum();
    }
  }

  /** A distinct eigenvalue. */
  final class Eigenspace {
    private final Cluster cluster;
    private final Block block;

    private Eigenspace(Cluster cluster, Block block) {
      this.cluster = cluster;
      this.block = block;
    }

    Complex value() {
      return cluster.value();
    }

    int count() {
      return cluster.count();
    }

    double decay() {
      double value = decay.applyAsDouble(cluster.value());
      return Math.abs(value) > resolution() ? value : 0;
    }

    /** The least decay rate that can be told from zero. */
    double resolution() {
      return decay.applyAsDouble(new Complex(-block.resolution, 0));
    }

    /** Whether it has too few eigenvectors, which makes the resolvent grow as 1/offset. */
    boolean defective() {
      return cluster.count() > 1 && parts().stream().anyMatch(part -> part.norm() > 0.01 / OFFSET);
    }

    /** An orthonormal basis of the parts that the logical operators have here; it may be empty. */
    List<Ket> excited() {
      List<Ket> modes = new ArrayList<>();
      for (Ket part : parts()) {
        Ket rest = part;
        for (Ket mode : modes) {
          rest = rest.plus(mode.dot(rest).times(-1), mode);
        }
        if (modes.size() < cluster.count()
            && rest.norm() > MIN_AMPLITUDE * Math.max(1, part.norm())) {
          modes.add(rest.times(new Complex(1 / rest.norm(), 0)));
        }
      }
      return modes;
    }

    /**
     * Projects with a power of η/(λ + η − A). A complex row is its real, then its imaginary part.
     */
    private List<Ket> parts() {
      int size = block.matrix.length;
      double offset = OFFSET * gap();
      double[][] shifted = new double[2 * size][2 * size];
      for (int i = 0; i < size; i++) {
        Matrices.add(-1, block.matrix[i], shifted[i]);
        shifted[i][i] += value().re() + offset;
        System.arraycopy(shifted[i], 0, shifted[size + i], size, size);
        shifted[i][size + i] = value().im();
        shifted[size + i][i] = -value().im();
      }
      LinearSystem resolvent = new LinearSystem(shifted);
      double[][] rows = Matrices.identity(Math.min(model.logicals(), size), 2 * size);
      for (int power = 0; power < RESOLVENT_POWER; power++) {
        rows = Matrices.scaled(offset, resolvent.solve(rows));
      }
      return Arrays.stream(rows)
          .map(row -> new Ket(orthonormal(row, 0), orthonormal(row, size)))
          .toList();
    }

    private double gap() {
      double gap = Double.POSITIVE_INFINITY;
      for (Cluster other : block.clusters) {
        gap = other.distance(value()) > 0 ? Math.min(gap, other.distance(value())) : gap;
      }
      return Double.isFinite(gap) ? Math.max(gap, 100 * block.resolution) : lone();
    }

    private double lone() {
      return block.resolution > 0 ? block.resolution / Cluster.RESOLUTION : 1;
    }

    private double[] orthonormal(double[] row, int from) {
      double[] part = Arrays.copyOfRange(row, from, from + block.matrix.length);
      return model.orthonormal(Matrices.times(part, block.states));
    }
  }

  private final ReducedModel model;
  private final ToDoubleFunction<Complex> decay;
  private final List<Eigenspace> eigenspaces = new ArrayList<>();

  /**
   * Diagonalises a matrix on the leading coordinates of a model.
   *
   * @param rounding the error of the matrix's logical columns, given the change of some states
   * @param decay the decay rate that an eigenvalue stands for
   */
  Modes(
      ReducedModel model,
      double[][] matrix,
      UnaryOperator<double[][]> rounding,
      ToDoubleFunction<Complex> decay) {
    this.model = model;
    this.decay = decay;
    if (!Double.isFinite(Matrices.norm(matrix))) {
      return;
    }
    Optional<SlowSubspace> subspace = SlowSubspace.of(matrix, model.logicals());
    double[][] change =
        subspace
            .map(slow -> Matrices.addIdentity(-1, slow.rows()))
            .orElseGet(() -> new double[model.logicals()][1]);
    double[] errors = Matrices.columnSizes(rounding.apply(change));
    double[][] states = Matrices.identity(matrix.length, model.size());
    split(
        new Block(matrix, states, errors),
        matrix.length == model.logicals() ? SlowSubspace.ofSmallColumns(matrix) : subspace);
    eigenspaces.sort(
        Comparator.comparingDouble(Eigenspace::decay)
            .thenComparingDouble(eigenspace -> eigenspace.value().im()));
  }

  /** Finds the eigenspaces of a block, those of its slow subspace first. */
  private void split(Block block, Optional<SlowSubspace> subspace) {
    double[][] rest = block.matrix;
    if (subspace.isPresent()) {
      double[] errors = subspace.get().slowPart(block.rounding);
      double[][] states = Matrices.times(subspace.get().rows(), block.states);
      Block slow = new Block(subspace.get().generator(), states, errors);
      split(slow, SlowSubspace.ofSmallColumns(slow.matrix));
      block.clusters.addAll(slow.clusters);
      rest = subspace.get().remainder();
    }
    for (Cluster cluster : Cluster.of(Eigenvalues.of(rest), block.resolution, Double.MAX_VALUE)) {
      block.clusters.add(cluster);
      eigenspaces.add(new Eigenspace(cluster, block));
    }
  }

  ReducedModel model() {
    return model;
  }

  /** By rising decay rate. Modes that grow are flaws of a small basis, and come first. */
  List<Eigenspace> eigenspaces() {
    return eigenspaces;
  }
}
