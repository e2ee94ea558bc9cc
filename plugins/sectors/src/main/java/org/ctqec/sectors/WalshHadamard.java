package org.ctqec.sectors;

import org.ctqec.api.Context;

/** The transform f̂(g) = Σ_s (−1)^(g·s) f(s), in place, on 2^r whole numbers. */
public final class WalshHadamard {
  /** This many entries stay in the second-level cache. */
  private static final int CACHED = 1 << 14;

  /** Below this stride, one loop over all butterflies beats many short loops. */
  private static final int SHORT_STRIDE = 64;

  private WalshHadamard() {}

  public static void transform(long[] values) {
    transform(values, 0, values.length);
  }

  /** The same, with the work shared between threads. */
  public static void transform(long[] values, Context context) {
    if (values.length <= 4 * CACHED) {
      transform(values);
      return;
    }
    int quarter = values.length / 4;
    context.parallel(4, part -> transform(values, part * quarter, quarter));
    context.parallel(4, part -> twoStages(values, part * quarter / 4, quarter / 4, quarter));
  }

  private static void transform(long[] values, int start, int length) {
    if (length > CACHED) {
      int quarter = length / 4;
      for (int part = 0; part < 4; part++) {
        transform(values, start + part * quarter, quarter);
      }
      twoStages(values, start, quarter, quarter);
      return;
    }
    int stride = 1;
    for (; 4 * stride <= length; stride *= 4) {
      if (stride < SHORT_STRIDE) {
        twoShortStages(values, start, length, stride);
        continue;
      }
      for (int at = start; at < start + length; at += 4 * stride) {
        twoStages(values, at, stride, stride);
      }
    }
    for (int i = start; stride < length && i < start + stride; i++) {
      long other = values[i + stride];
      values[i + stride] = values[i] - other;
      values[i] += other;
    }
  }

  private static void twoStages(long[] values, int start, int count, int stride) {
    for (int i = start; i < start + count; i++) {
      butterfly(values, i, stride);
    }
  }

  private static void twoShortStages(long[] values, int start, int length, int stride) {
    for (int n = 0; n < length / 4; n++) {
      butterfly(values, start + n + 3 * (n & -stride), stride);
    }
  }

  private static void butterfly(long[] values, int i, int stride) {
    long sumLow = values[i] + values[i + stride];
    long differenceLow = values[i] - values[i + stride];
    long sumHigh = values[i + 2 * stride] + values[i + 3 * stride];
    long differenceHigh = values[i + 2 * stride] - values[i + 3 * stride];
    values[i] = sumLow + sumHigh;
    values[i + stride] = differenceLow + differenceHigh;
    values[i + 2 * stride] = sumLow - sumHigh;
    values[i + 3 * stride] = differenceLow - differenceHigh;
  }
}
