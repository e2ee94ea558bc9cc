package org.ctqec.krylov.space;

import java.util.List;

/**
 * What a channel R puts into the code space, as seen by the normalised logical operators e_a.
 *
 * @param functionals the R†e_a, so that ⟨e_a, Rρ⟩ = ⟨R†e_a, ρ⟩
 * @param defect ⟨e_a, Re_b⟩ − δ_ab at [b][a], with exact zeros where it is only rounding
 * @param rounding the error of the defect
 */
@SuppressWarnings("ArrayRecordComponent") // A matrix for kernels; the record is never compared.
public record Pullback(List<BlockVector> functionals, double[][] defect, double rounding) {
  private static final double NEGLIGIBLE = 0x1p-46;

  /** Finds the defect from inner products. */
  static Pullback of(List<BlockVector> functionals, List<BlockVector> logicals) {
    double[][] defect = new double[logicals.size()][logicals.size()];
    double rounding = 0;
    for (int b = 0; b < defect.length; b++) {
      for (int a = 0; a < defect.length; a++) {
        double entry = functionals.get(a).overlap(logicals.get(b)).value() - (a == b ? 1 : 0);
        if (Math.abs(entry) > NEGLIGIBLE) {
          defect[b][a] = entry;
          rounding = 0x1p-51;
        }
      }
    }
    return new Pullback(functionals, defect, rounding);
  }

  /** Whether R leaves every operator on the code space as it is. */
  public boolean fixesCode() {
    return rounding == 0;
  }
}
