package org.ctqec.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A growing sequence of batches of samples. Batch i has a size and random numbers that depend only
 * on the seed, the source's name and i, so any thread or process computes the same one.
 */
final class Source {
  /** Draws sample number i of a batch, and tallies it. */
  interface Draw {
    void sample(SplittableRandom random, int i, Tally tally);
  }

  /** Work that is saved under its key, and how to take in its result. */
  record Batch(String key, long samples, Supplier<long[]> work, Consumer<long[]> absorb) {}

  private static final int MAX_DOUBLINGS = 9;

  private final String name;
  private final long stream;
  private final int firstSize;
  private final double cost;
  private final Draw draw;
  private final Tally tally = new Tally();
  private long samples;
  private int batches;

  /**
   * Starts with no samples.
   *
   * @param stream a random number that is this source's alone
   * @param cost the effort of one sample, in any unit that all sources share
   */
  Source(String name, long stream, int firstSize, double cost, Draw draw) {
    this.name = name;
    this.stream = stream;
    this.firstSize = firstSize;
    this.cost = cost;
    this.draw = draw;
  }

  Tally tally() {
    return tally;
  }

  long samples() {
    return samples;
  }

  double cost() {
    return cost;
  }

  /** The next batches, until there would be {@code wanted} samples, within a budget of new ones. */
  List<Batch> reach(double wanted, long budget) {
    List<Batch> planned = new ArrayList<>();
    long added = 0;
    for (int index = batches; samples + added < wanted; index++) {
      int size = firstSize << Math.min(index / 2, MAX_DOUBLINGS);
      added += size;
      if (added > budget) {
        break;
      }
      planned.add(batch(index, size));
    }
    return planned;
  }

  private Batch batch(int index, int size) {
    Supplier<long[]> work =
        () -> {
          SplittableRandom random = new SplittableRandom(stream + index).split();
          Tally drawn = new Tally();
          for (int i = 0; i < size; i++) {
            draw.sample(random, i, drawn);
          }
          return drawn.checkpoint();
        };
    return new Batch(
        name + "/" + index,
        size,
        work,
        result -> {
          tally.addAll(result);
          samples += size;
          batches++;
        });
  }
}
