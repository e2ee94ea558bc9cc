package org.ctqec.krylov.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ctqec.api.Context;
import org.ctqec.numerics.precision.DoubleDouble;
import org.ctqec.numerics.precision.Precision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlockVectorTest {
  private static final int BLOCKS = 3;
  private static final int WIDTH = 5;

  private final Random random = new Random(1);

  /** Terms are taken four at a time, less those with an empty block or a weight of zero. */
  @ParameterizedTest
  @EnumSource
  void aCombinationKeepsAllDigits(Precision precision) {
    for (int count = 0; count < 30; count++) {
      List<BlockVector> vectors = new ArrayList<>();
      DoubleDouble[] weights = new DoubleDouble[count];
      for (int j = 0; j < count; j++) {
        vectors.add(vector(precision));
        weights[j] = random.nextInt(4) == 0 ? DoubleDouble.ZERO : number();
      }
      BlockVector start = vector(precision);
      BlockVector sum = start.copy().add(weights, vectors, Context.SILENT);
      BlockVector difference = start.copy().subtract(weights, vectors, Context.SILENT);
      for (int i = 0; i < start.length(); i++) {
        BigDecimal change = BigDecimal.ZERO;
        for (int j = 0; j < count; j++) {
          change = change.add(exact(weights[j]).multiply(exact(vectors.get(j).get(i))));
        }
        BigDecimal first = exact(start.get(i));
        double rounding = count * precision.epsilon();
        assertEquals(0, first.add(change).subtract(exact(sum.get(i))).doubleValue(), rounding);
        assertEquals(
            0, first.subtract(change).subtract(exact(difference.get(i))).doubleValue(), rounding);
      }
    }
  }

  private BlockVector vector(Precision precision) {
    BlockVector vector = new BlockVector(BLOCKS, WIDTH, precision);
    for (int b = 0; b < BLOCKS; b++) {
      if (random.nextInt(3) > 0) {
        for (int i = 0; i < WIDTH; i++) {
          vector.set(b * WIDTH + i, number());
        }
      }
    }
    return vector;
  }

  private DoubleDouble number() {
    double high = random.nextDouble() - 0.5;
    return new DoubleDouble(high, Math.ulp(high) * (random.nextDouble() - 0.5));
  }

  private static BigDecimal exact(DoubleDouble number) {
    return new BigDecimal(number.high()).add(new BigDecimal(number.low()));
  }
}
