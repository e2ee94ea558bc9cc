package org.ctqec.decoders;

import org.ctqec.api.Context;

/** A linear map L of table indices: bit i of an index goes to {@code images[i]}, and these XOR. */
final class Reindexing {
  private static final int TILE_BITS = 10;
  private static final int TASK_BITS = 6;

  private final int[] images;

  Reindexing(int[] images) {
    this.images = images;
  }

  int image(int index) {
    int image = 0;
    for (int rest = index; rest != 0; rest &= rest - 1) {
      image ^= images[Integer.numberOfTrailingZeros(rest)];
    }
    return image;
  }

  /** The table with entry m equal to {@code source[L m] & mask}. */
  int[] gather(int[] source, int mask, Context context) {
    int[] target = new int[1 << images.length];
    xorInto(target, source, mask, context);
    return target;
  }

  /** Does {@code target[m] ^= source[L m] & mask} for every m, a cache-sized tile at a time. */
  void xorInto(int[] target, int[] source, int mask, Context context) {
    Reindexing order = localOrder();
    int tile = 1 << Math.min(images.length, TILE_BITS);
    int[] to = new int[tile];
    int[] from = new int[tile];
    for (int i = 0; i < tile; i++) {
      to[i] = order.image(i);
      from[i] = image(to[i]);
    }
    int task = Math.min(target.length, tile << TASK_BITS);
    context.parallel(
        target.length / task,
        part -> {
          for (int start = part * task; start < (part + 1) * task; start += tile) {
            int corner = order.image(start);
            xorTile(target, corner, to, source, image(corner), from, mask);
          }
        });
  }

  private static void xorTile(
      int[] target, int toCorner, int[] to, int[] source, int fromCorner, int[] from, int mask) {
    for (int i = 0; i < to.length; i++) {
      target[toCorner ^ to[i]] ^= source[fromCorner ^ from[i]] & mask;
    }
  }

  /** Orders the bits by turns for a short step in the target and a short step in the source. */
  private Reindexing localOrder() {
    int[] order = new int[images.length];
    int unused = (1 << images.length) - 1;
    for (int place = 0; place < order.length; place++) {
      int best = Integer.numberOfTrailingZeros(unused);
      for (int bit = best + 1; place % 2 == 1 && bit < images.length; bit++) {
        if (((unused >> bit) & 1) != 0 && images[bit] < images[best]) {
          best = bit;
        }
      }
      order[place] = 1 << best;
      unused ^= 1 << best;
    }
    return new Reindexing(order);
  }
}
