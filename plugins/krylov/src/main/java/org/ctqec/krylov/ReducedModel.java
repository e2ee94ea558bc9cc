package org.ctqec.krylov;

import java.util.Arrays;
import java.util.List;
import org.ctqec.api.Context;
import org.ctqec.api.capability.Readout;
import org.ctqec.krylov.matrix.Matrices;
import org.ctqec.krylov.space.BlockVector;
import org.ctqec.krylov.space.Pullback;

/**
 * A generator on the first levels of a {@link KrylovBasis}. Immutable.
 *
 * <p>A state is a row (y, z), which stands for Σ y_a e_a + Σ z_j (v_j − Σ ⟨c_a, v_j⟩ e_a). So y is
 * the logical state that the anchoring channel would recover, and z is what it would remove. A
 * recovery that fixes the code space then only damps z, and γ is absent from the equation of y.
 */
public final class ReducedModel {
  /**
   * How far the model reaches.
   *
   * @param levels how many levels it holds
   * @param firstEscape the first level from which the generator changes y; {@code levels} if none
   * @param lastEscape the level by which it has changed every y but the trace; likewise
   * @param closed whether the generator never leaves it, so that it is exact
   */
  public record Depth(int levels, int firstEscape, int lastEscape, boolean closed) {}

  private final List<BlockVector> vectors;
  private final Pullback anchor;
  private final Pullback readout;
  private final Depth depth;
  private final int logicals;

  /** Each has one row for each coordinate. The first two are in (y, z), the others in the e_a. */
  private final double[][] generator;

  private final double[][] rounding;
  private final double[][] bare;
  private final double[][] read;

  ReducedModel(
      List<BlockVector> vectors,
      List<KrylovBasis.Image> images,
      Pullback anchor,
      Pullback readout,
      Depth depth) {
    this.vectors = vectors;
    this.anchor = anchor;
    this.readout = readout;
    this.depth = depth;
    logicals = anchor.functionals().size();
    generator = new double[vectors.size()][];
    rounding = new double[vectors.size()][];
    bare = Arrays.copyOf(Matrices.identity(logicals, logicals), vectors.size());
    read = Arrays.copyOf(Matrices.addIdentity(1, Matrices.scaled(1, readout.defect())), size());
    for (int j = 0; j < size(); j++) {
      addRow(j, images.get(j));
    }
  }

  private void addRow(int j, KrylovBasis.Image image) {
    generator[j] = Arrays.copyOf(image.coordinates, size());
    double[] inCode = Arrays.copyOf(generator[j], logicals);
    System.arraycopy(image.logical, 0, generator[j], 0, logicals);
    Matrices.add(-1, Matrices.times(inCode, anchor.defect()), generator[j]);
    rounding[j] = image.rounding.clone();
    if (j >= logicals) {
      bare[j] = new double[logicals];
      Matrices.add(-1, image.anchored, bare[j]);
      Matrices.add(1, Matrices.times(bare[j], generator), generator[j]);
      read[j] = image.read.clone();
      Matrices.add(1, bare[j], read[j]);
      Matrices.add(1, Matrices.times(bare[j], readout.defect()), read[j]);
    }
  }

  /** The number of coordinates. */
  public int size() {
    return vectors.size();
  }

  /** The number d² of coordinates in y. */
  public int logicals() {
    return logicals;
  }

  public Depth depth() {
    return depth;
  }

  /** The matrix of G + γ(R − I), where R is the anchoring channel and maps into the code space. */
  public double[][] generator(double rate) {
    double[][] sum = Matrices.scaled(1, generator);
    for (int j = 0; j < size(); j++) {
      Matrices.add(rate, Matrices.times(bare[j], anchor.defect()), sum[j]);
      sum[j][j] -= j < logicals ? 0 : rate;
    }
    return sum;
  }

  /** How fast rounding in {@link #generator} adds errors to y, once the e_b have changed so. */
  public double[][] drift(double[][] change, double rate) {
    double[][] drift = new double[logicals][logicals];
    for (int b = 0; b < logicals; b++) {
      for (int j = 0; j < change[b].length; j++) {
        Matrices.add(Math.abs(change[b][j] + (j == b ? 1 : 0)), rounding[j], drift[b]);
      }
      for (int a = 1; a < logicals; a++) {
        drift[b][a] += rate * anchor.rounding();
      }
    }
    return drift;
  }

  /** T − I at [input][output], given how the states that began as the e_b have changed. */
  public double[][] deviation(double[][] change, Readout how) {
    return how == Readout.NONE
        ? Matrices.times(change, bare)
        : Matrices.add(1, readout.defect(), Matrices.times(change, read));
  }

  /** The change of the e_b once the anchoring channel has acted after this change. */
  public double[][] recovered(double[][] change) {
    double[][] inCode = Matrices.addIdentity(1, deviation(change, Readout.NONE));
    return Matrices.add(
        1,
        Matrices.times(inCode, anchor.defect()),
        Matrices.block(change, 0, logicals, 0, logicals));
  }

  /** A state's coordinates in the orthonormal basis, whose first vectors are the e_a. */
  public double[] orthonormal(double[] state) {
    double[] coordinates = state.clone();
    System.arraycopy(Matrices.times(state, bare), 0, coordinates, 0, logicals);
    return coordinates;
  }

  /** The operator with these {@link #orthonormal} coordinates. */
  public BlockVector operator(double[] coordinates, Context context) {
    return vectors.get(0).zero().add(1, coordinates, vectors, context);
  }
}
