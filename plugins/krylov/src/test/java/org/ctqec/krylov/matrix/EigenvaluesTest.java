package org.ctqec.krylov.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ctqec.api.model.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sums of the powers of the eigenvalues are the traces of the powers of the matrix. */
class EigenvaluesTest {
  private static void assertPowerSums(double[][] matrix) {
    List<Complex> values = Eigenvalues.of(matrix);
    assertEquals(matrix.length, values.size());
    double norm = Matrices.norm(matrix);
    double[][] power = matrix;
    List<Complex> powers = new ArrayList<>(values);
    for (int n = 1; n <= 4; n++) {
      double difference = 0;
      for (int i = 0; i < matrix.length; i++) {
        difference += power[i][i] - powers.get(i).re();
        powers.set(i, powers.get(i).times(values.get(i)));
      }
      assertEquals(0, difference, 1e-12 * Math.pow(norm, n), "power " + n);
      power = Matrices.times(power, matrix);
    }
  }

  /** Products of sparse integer factors are often of low rank, nilpotent or defective. */
  @Property(tries = 300, seed = "1")
  void endsOnDegenerateMatrices(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int size = 1 + random.nextInt(30);
    int rank = 1 + random.nextInt(size);
    double density = random.nextDouble();
    double[][] product =
        Matrices.times(sparse(size, rank, density, random), sparse(rank, size, density, random));
    assertPowerSums(Matrices.addIdentity(random.nextInt(2) * 1e3, product));
  }

  private static double[][] sparse(int rows, int columns, double density, Random random) {
    double[][] matrix = new double[rows][columns];
    for (double[] row : matrix) {
      Arrays.setAll(row, i -> random.nextDouble() < density * density ? random.nextInt(3) - 1 : 0);
    }
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 31})
  void endsOnCyclicShifts(int size) {
    double[][] shift = new double[size][size];
    for (int i = 0; i < size; i++) {
      shift[i][(i + 1) % size] = 1;
    }
    assertPowerSums(shift);
    Eigenvalues.of(shift).forEach(value -> assertEquals(1, value.abs(), 1e-13));
  }

  @Test
  void refusesWhatIsNotANumber() {
    assertThrows(ArithmeticException.class, () -> Eigenvalues.of(new double[][] {{Double.NaN}}));
  }
}
