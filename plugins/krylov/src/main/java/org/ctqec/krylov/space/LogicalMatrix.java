package org.ctqec.krylov.space;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;

/** A complex d × d matrix on the logical space. */
final class LogicalMatrix {
  private final Complex[][] entries;

  /** The zero matrix. */
  LogicalMatrix(int size) {
    entries = new Complex[size][size];
    for (Complex[] row : entries) {
      Arrays.fill(row, Complex.ZERO);
    }
  }

  /** The Pauli matrix numbered as in {@link PauliString#atIndex}. */
  static LogicalMatrix pauli(int size, int index) {
    int qubits = Integer.numberOfTrailingZeros(size);
    LogicalMatrix matrix = new LogicalMatrix(size);
    Operator.of(PauliString.atIndex(qubits, index))
        .forEachEntry(
            Collections.nCopies(qubits, 2),
            (row, column, re, im) -> matrix.entries[row][column] = new Complex(re, im));
    return matrix;
  }

  /** Returns W†V, from the columns of each. */
  static LogicalMatrix overlaps(List<Ket> left, List<Ket> right) {
    LogicalMatrix matrix = new LogicalMatrix(left.size());
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < left.size(); j++) {
        matrix.entries[i][j] = left.get(i).dot(right.get(j));
      }
    }
    return matrix;
  }

  Complex get(int row, int column) {
    return entries[row][column];
  }

  LogicalMatrix plus(double factor, LogicalMatrix other) {
    return plus(new Complex(factor, 0), other);
  }

  LogicalMatrix plus(Complex factor, LogicalMatrix other) {
    LogicalMatrix sum = new LogicalMatrix(entries.length);
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        sum.entries[i][j] = entries[i][j].plus(factor.times(other.entries[i][j]));
      }
    }
    return sum;
  }

  LogicalMatrix times(LogicalMatrix other) {
    LogicalMatrix product = new LogicalMatrix(entries.length);
    for (int i = 0; i < entries.length; i++) {
      for (int k = 0; k < entries.length; k++) {
        for (int j = 0; j < entries.length && entries[i][k].absSquared() > 0; j++) {
          product.entries[i][j] =
              product.entries[i][j].plus(entries[i][k].times(other.entries[k][j]));
        }
      }
    }
    return product;
  }

  LogicalMatrix adjoint() {
    LogicalMatrix adjoint = new LogicalMatrix(entries.length);
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < entries.length; j++) {
        adjoint.entries[j][i] = entries[i][j].conjugate();
      }
    }
    return adjoint;
  }

  Complex trace() {
    Complex trace = Complex.ZERO;
    for (int i = 0; i < entries.length; i++) {
      trace = trace.plus(entries[i][i]);
    }
    return trace;
  }

  /** The Frobenius norm. */
  double norm() {
    return Math.sqrt(adjoint().times(this).trace().re());
  }
}
