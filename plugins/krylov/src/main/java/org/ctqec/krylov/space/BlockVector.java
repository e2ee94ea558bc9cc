package org.ctqec.krylov.space;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.ctqec.api.Context;
import org.ctqec.numerics.RealMatrix;
import org.ctqec.numerics.internal.Rows;
import org.ctqec.numerics.precision.DoubleDouble;
import org.ctqec.numerics.precision.Precision;

/**
 * A real vector in blocks of equal width. Blocks that were never written are zero and take no
 * memory, so operators that live on different diagonals cost nothing to orthogonalise.
 */
public final class BlockVector {
  private static final double[] ZERO = {};

  /** Below this many multiplications, a second thread costs more than it saves. */
  private static final long PARALLEL_WORK = 1 << 20;

  private static final int MAX_TASKS = 64;

  private final double[][] blocks;
  private final int width;
  private final Precision precision;

  BlockVector(int count, int width, Precision precision) {
    this.precision = precision;
    this.blocks = new double[count][];
    this.width = width;
    Arrays.fill(blocks, ZERO);
  }

  /** The zero vector of the same space. */
  public BlockVector zero() {
    return new BlockVector(blocks.length, width, precision);
  }

  /** A vector of the same space that has no structure, and is the same every time. */
  public BlockVector random() {
    BlockVector vector = zero();
    SplittableRandom random = new SplittableRandom(0);
    for (int b = 0; b < blocks.length; b++) {
      double[] block = vector.writable(b);
      for (int i = 0; i < width; i++) {
        block[i] = random.nextDouble() - 0.5;
      }
    }
    return vector.scale(1 / vector.norm());
  }

  public Precision precision() {
    return precision;
  }

  public BlockVector copy() {
    return zero().add(1, this);
  }

  /** The number of coordinates. */
  public int length() {
    return blocks.length * width;
  }

  /** The number of doubles that it holds. */
  public long stored() {
    long stored = 0;
    for (double[] block : blocks) {
      stored += block.length;
    }
    return stored;
  }

  public DoubleDouble get(int index) {
    double[] block = blocks[index / width];
    return block.length == 0 ? DoubleDouble.ZERO : Rows.get(block, width, index % width);
  }

  public void set(int index, DoubleDouble value) {
    Rows.set(writable(index / width), width, index % width, value);
  }

  int count() {
    return blocks.length;
  }

  /** A block for reading, laid out as {@link Rows} says; an empty one is zero. */
  double[] block(int index) {
    return blocks[index];
  }

  double[] writable(int index) {
    if (blocks[index].length == 0) {
      blocks[index] = new double[Rows.length(precision, width)];
    }
    return blocks[index];
  }

  /** Adds factor · other, and returns this vector. */
  public BlockVector add(double factor, BlockVector other) {
    for (int b = 0; b < blocks.length; b++) {
      if (factor != 0 && other.blocks[b].length > 0) {
        Rows.add(factor, 0, other.blocks[b], writable(b), width);
      }
    }
    return this;
  }

  /** Adds Σ weights[j] · vectors[j] over all the weights, and returns this vector. */
  public BlockVector add(DoubleDouble[] weights, List<BlockVector> vectors, Context context) {
    return add(1, weights, vectors, context);
  }

  /** Subtracts the same sum. */
  public BlockVector subtract(DoubleDouble[] weights, List<BlockVector> vectors, Context context) {
    return add(-1, weights, vectors, context);
  }

  private BlockVector add(
      int sign, DoubleDouble[] weights, List<BlockVector> vectors, Context context) {
    forEachBlock(weights.length, context, b -> addBlocks(b, sign, weights, vectors));
    return this;
  }

  private void addBlocks(int index, int sign, DoubleDouble[] weights, List<BlockVector> vectors) {
    int[] terms = new int[weights.length];
    int count = 0;
    for (int j = 0; j < weights.length; j++) {
      if (weights[j].high() != 0 && vectors.get(j).blocks[index].length > 0) {
        terms[count++] = j;
      }
    }
    double[] factors = new double[Rows.length(precision, count)];
    double[][] sources = new double[count][];
    for (int k = 0; k < count; k++) {
      Rows.set(factors, count, k, sign < 0 ? weights[terms[k]].negate() : weights[terms[k]]);
      sources[k] = vectors.get(terms[k]).blocks[index];
    }
    if (count > 0) {
      Rows.addCombination(factors, sources, writable(index), width);
    }
  }

  /** Multiplies by the factor, and returns this vector. */
  public BlockVector scale(double factor) {
    return scale(DoubleDouble.of(factor));
  }

  public BlockVector scale(DoubleDouble factor) {
    for (double[] block : blocks) {
      if (block.length > 0) {
        Rows.scale(factor, block, width);
      }
    }
    return this;
  }

  /** The length, rounded to a double. */
  public double norm() {
    double sum = 0;
    for (double[] block : blocks) {
      sum += block.length == 0 ? 0 : Rows.roundedDot(block, block, width);
    }
    return Math.sqrt(sum);
  }

  /** The inner products with many vectors, summed in an order that no thread count changes. */
  public DoubleDouble[] dots(List<BlockVector> vectors, Context context) {
    int count = vectors.size();
    double[][] partial = new double[blocks.length][];
    forEachBlock(count, context, b -> partial[b] = blockDots(b, vectors));
    double[] sums = new double[Rows.length(precision, count)];
    for (double[] part : partial) {
      if (part.length > 0) {
        Rows.add(1, 0, part, sums, count);
      }
    }
    DoubleDouble[] dots = new DoubleDouble[count];
    for (int j = 0; j < count; j++) {
      dots[j] = Rows.get(sums, count, j);
    }
    return dots;
  }

  private double[] blockDots(int index, List<BlockVector> vectors) {
    int count = blocks[index].length == 0 ? 0 : vectors.size();
    double[] dots = new double[Rows.length(precision, count)];
    for (int j = 0; j < count; j++) {
      double[] other = vectors.get(j).blocks[index];
      if (other.length > 0) {
        Rows.set(dots, count, j, Rows.dot(blocks[index], other, width));
      }
    }
    return dots;
  }

  /**
   * An inner product.
   *
   * @param magnitude the sum of the sizes of its terms, which sets the scale of its rounding error
   */
  public record Overlap(DoubleDouble value, double magnitude) {}

  /** The inner product by compensated summation, whose error does not grow with the length. */
  public Overlap overlap(BlockVector other) {
    double[] sums = new double[3];
    DoubleDouble extended = DoubleDouble.ZERO;
    for (int b = 0; b < blocks.length; b++) {
      if (blocks[b].length > 0 && other.blocks[b].length > 0) {
        accumulate(blocks[b], other.blocks[b], sums);
        if (precision != Precision.DOUBLE) {
          extended = extended.plus(Rows.dot(blocks[b], other.blocks[b], width));
        }
      }
    }
    return new Overlap(
        precision == Precision.DOUBLE ? DoubleDouble.of(sums[0] + sums[1]) : extended, sums[2]);
  }

  /** The {@link #overlap} of each of the first vectors, in a row, with each of the second. */
  public static RealMatrix overlaps(List<BlockVector> rows, List<BlockVector> columns) {
    return RealMatrix.of(
        rows.get(0).precision,
        rows.size(),
        columns.size(),
        (i, j) -> columns.get(j).overlap(rows.get(i)).value());
  }

  /** Continues the sum, its correction and the magnitude, held in that order. */
  private void accumulate(double[] left, double[] right, double[] sums) {
    double sum = sums[0];
    double correction = sums[1];
    double magnitude = sums[2];
    for (int i = 0; i < width; i++) {
      double term = left[i] * right[i];
      double next = sum + term;
      double absorbed = next - sum;
      correction += (sum - (next - absorbed)) + (term - absorbed);
      sum = next;
      magnitude += Math.abs(term);
    }
    sums[0] = sum;
    sums[1] = correction;
    sums[2] = magnitude;
  }

  /** Runs a task that makes about this many passes over each block, on threads if that pays. */
  void forEachBlock(int passes, Context context, IntConsumer task) {
    int count = blocks.length;
    if ((long) passes * length() < PARALLEL_WORK) {
      for (int b = 0; b < count; b++) {
        task.accept(b);
      }
      return;
    }
    int tasks = Math.min(count, MAX_TASKS);
    context.parallel(
        tasks,
        first -> {
          for (int b = first; b < count; b += tasks) {
            task.accept(b);
          }
        });
  }
}
