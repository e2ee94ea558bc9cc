package org.ctqec.krylov.space;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;

/**
 * R − I on the code space for a {@link CodeSpaceChannel}, without subtracting 1 from a number close
 * to it. Split each logical Kraus operator W†V into α + k, with k traceless, and let Q be what Σ
 * V†WW†V lacks of the identity. Then
 *
 * <pre>(R − I)σ = Σ kσk† + Gσ + σG† + tr(Qσ)/d,   G = ½ Σ (α*k − αk† − k†k) − ½Q.</pre>
 */
final class CodeSpaceDefect {
  /** Entries of k and Q below this are the rounding of the branches. */
  private static final double NEGLIGIBLE = 1e-13;

  private final int size;
  private final List<LogicalMatrix> errors = new ArrayList<>();
  private LogicalMatrix drift;
  private LogicalMatrix lack;
  private double rounding;

  CodeSpaceDefect(CodeSpaceChannel channel, List<Ket> codewords) {
    size = codewords.size();
    LogicalMatrix identity = LogicalMatrix.pauli(size, 0);
    drift = new LogicalMatrix(size);
    lack = identity;
    for (List<Ket> branch : channel.branches()) {
      LogicalMatrix kraus = LogicalMatrix.overlaps(branch, codewords);
      lack = lack.plus(-1, kraus.adjoint().times(kraus));
      Complex mean = kraus.trace().times(1.0 / size);
      addError(mean, kraus.plus(mean.times(-1), identity));
    }
    if (lack.norm() > NEGLIGIBLE) {
      drift = drift.plus(-0.5, lack);
      rounding = 0x1p-51;
    } else {
      lack = new LogicalMatrix(size);
    }
  }

  private void addError(Complex mean, LogicalMatrix error) {
    if (error.norm() > NEGLIGIBLE) {
      errors.add(error);
      rounding += 0x1p-51 * error.norm();
      drift =
          drift
              .plus(mean.conjugate().times(0.5), error)
              .plus(mean.times(-0.5), error.adjoint())
              .plus(-0.5, error.adjoint().times(error));
    }
  }

  /** Adds the defect to the functionals R†e_a. */
  Pullback pullback(List<BlockVector> functionals) {
    double[][] defect = new double[size * size][size * size];
    for (int b = 0; rounding > 0 && b < defect.length; b++) {
      LogicalMatrix change = change(LogicalMatrix.pauli(size, b));
      for (int a = 1; a < defect.length; a++) {
        double entry = LogicalMatrix.pauli(size, a).times(change).trace().re() / size;
        defect[b][a] = Math.abs(entry) > rounding ? entry : 0;
      }
    }
    return new Pullback(functionals, defect, rounding);
  }

  /** Leaves out the multiple of the identity, which only keeps the trace. */
  private LogicalMatrix change(LogicalMatrix pauli) {
    LogicalMatrix change = drift.times(pauli).plus(1, pauli.times(drift.adjoint()));
    for (LogicalMatrix error : errors) {
      change = change.plus(1, error.times(pauli).times(error.adjoint()));
    }
    return change;
  }
}
