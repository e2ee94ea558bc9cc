package org.ctqec.exact.general;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ctqec.api.Context;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.SlowModes;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.PauliString;
import org.ctqec.krylov.MasterEquation;
import org.ctqec.krylov.ReducedModel;
import org.ctqec.krylov.space.BandedSpace;
import org.ctqec.krylov.space.BlockVector;

/** The slow modes at one γ, on a basis that grows until their eigenvalues stop changing. */
final class Relaxation {
  /** Diagonalising more than this would take minutes. */
  private static final int MAX_SIZE = 1200;

  private static final int MAX_EXPANDED_QUBITS = 5;
  private static final double MIN_COEFFICIENT = 1e-10;

  /** Stable modes are in doubt if they could hide this share of the usual rate, ‖N‖²/γ. */
  private static final double HIDDEN_SHARE = 1e-3;

  /**
   * The least decay rate, with its rounding error.
   *
   * @param unresolved the rate that a mode which passed for stable could have
   */
  record Decay(double rate, double rounding, double unresolved) {}

  /** An excited mode, in orthonormal coordinates. */
  private record Excited(Modes.Eigenspace eigenspace, Ket vector, ReducedModel model) {}

  private final MasterEquation equation;
  private final Accuracy accuracy;
  private final double rate;
  private final Refinement refinement;
  private final Context context;

  Relaxation(
      MasterEquation equation,
      Accuracy accuracy,
      double rate,
      Refinement refinement,
      Context context) {
    this.equation = equation;
    this.accuracy = accuracy;
    this.rate = rate;
    this.refinement = refinement;
    this.context = context;
  }

  /** Finds the decay rate on two numbers of levels. */
  Refinement.Pair<Decay> converge() {
    return refinement.until(
        approximation -> slowestDecay(approximation.modes()),
        pair ->
            difference(pair)
                <= accuracy.relative() * pair.fine().rate() + 8 * pair.fine().rounding(),
        size -> size <= MAX_SIZE);
  }

  Estimate decayRate() {
    Refinement.Pair<Decay> pair = converge();
    Decay decay = pair.fine();
    check("the decay rate", difference(pair), decay.rounding(), decay.rate());
    double noise = equation.noise().norm();
    if (decay.unresolved() > HIDDEN_SHARE * noise * Math.min(1, noise / rate)) {
      context.warn(
          String.format(
              Locale.ROOT,
              "at recovery rate %s, a mode that decays at less than %.1g is taken to be stable",
              rate,
              decay.unresolved()));
    }
    double rounding = decay.rate() == 0 ? decay.unresolved() : decay.rounding();
    return Estimate.of(decay.rate(), difference(pair) + rounding);
  }

  private static Decay slowestDecay(Modes modes) {
    double unresolved = 0;
    int stable = 0;
    for (Modes.Eigenspace eigenspace : modes.eigenspaces()) {
      double decay = eigenspace.decay();
      if (decay > 0 && Double.isFinite(decay) && !eigenspace.excited().isEmpty()) {
        return new Decay(decay, eigenspace.resolution() / 16, unresolved);
      }
      // The trace accounts for one stable mode.
      stable += decay == 0 ? eigenspace.count() : 0;
      if (decay == 0 && stable > 1) {
        unresolved = Math.max(unresolved, eigenspace.resolution());
      }
    }
    return new Decay(modes.eigenspaces().isEmpty() ? Double.NaN : 0, 0, unresolved);
  }

  private static double difference(Refinement.Pair<Decay> pair) {
    return Math.abs(pair.fine().rate() - pair.coarse().rate());
  }

  List<SlowModes.Mode> slowModes() {
    Refinement.Pair<List<Excited>> pair =
        refinement.until(
            approximation -> slowest(approximation.modes()),
            each -> mismatch(each) <= accuracy.relative(),
            size -> size <= MAX_SIZE);
    check("the slow modes' eigenvalues", mismatch(pair), 0, 1);
    if (pair.fine().stream()
        .map(Excited::eigenspace)
        .distinct()
        .anyMatch(Modes.Eigenspace::defective)) {
      context.warn(
          "a slow eigenvalue is defective or nearly so, and the tilts of its modes are rough");
    }
    return pair.fine().stream().map(this::describe).toList();
  }

  private List<Excited> slowest(Modes modes) {
    List<Excited> found = new ArrayList<>();
    for (Modes.Eigenspace eigenspace : modes.eigenspaces()) {
      for (Ket vector : eigenspace.excited()) {
        found.add(new Excited(eigenspace, vector, modes.model()));
        if (found.size() == equation.logicalOperators()) {
          return found;
        }
      }
    }
    return found;
  }

  /** The largest relative change of an eigenvalue, or of its real part, beyond rounding. */
  private static double mismatch(Refinement.Pair<List<Excited>> pair) {
    double mismatch = pair.fine().size() == pair.coarse().size() ? 0 : 1;
    for (int i = 0; i < Math.min(pair.fine().size(), pair.coarse().size()); i++) {
      Modes.Eigenspace fine = pair.fine().get(i).eigenspace();
      Complex change = fine.value().plus(pair.coarse().get(i).eigenspace().value().times(-1));
      if (change.abs() > fine.resolution()) {
        mismatch = Math.max(mismatch, change.abs() / fine.value().abs());
      }
      if (Math.abs(change.re()) > fine.resolution()) {
        mismatch = Math.max(mismatch, Math.abs(change.re() / fine.value().re()));
      }
    }
    return mismatch;
  }

  private SlowModes.Mode describe(Excited mode) {
    double[] re = new double[mode.vector().dimension()];
    double[] im = new double[re.length];
    double inside = 0;
    double outside = 0;
    for (int j = 0; j < re.length; j++) {
      re[j] = mode.vector().re(j);
      im[j] = mode.vector().im(j);
      if (j < equation.logicalOperators()) {
        inside = Math.hypot(inside, Math.hypot(re[j], im[j]));
      } else {
        outside = Math.hypot(outside, Math.hypot(re[j], im[j]));
      }
    }
    Complex value = mode.eigenspace().value();
    return new SlowModes.Mode(
        value.re(), value.im(), Math.atan2(outside, inside), expansion(mode.model(), re, im));
  }

  private Map<PauliString, Complex> expansion(ReducedModel model, double[] re, double[] im) {
    Code code = equation.problem().code();
    int qubits = Collections.frequency(code.dimensions(), 2);
    Map<PauliString, Complex> expansion = new LinkedHashMap<>();
    if (qubits == code.sites()
        && qubits <= MAX_EXPANDED_QUBITS
        && equation.space() instanceof BandedSpace space) {
      BlockVector real = model.operator(re, context);
      BlockVector imaginary = model.operator(im, context);
      for (int index = 0; index < 1 << (2 * qubits); index++) {
        PauliString pauli = PauliString.atIndex(qubits, index);
        Complex coefficient =
            new Complex(space.coefficient(real, pauli), space.coefficient(imaginary, pauli));
        if (coefficient.abs() > MIN_COEFFICIENT) {
          expansion.put(pauli, coefficient);
        }
      }
    }
    return expansion;
  }

  private void check(String quantity, double truncation, double rounding, double size) {
    String where = quantity + " at recovery rate " + rate;
    if (accuracy.useless(truncation, size)) {
      throw new InputException(
          where + " did not converge in the largest Krylov space that fits; raise the rate");
    }
    if (accuracy.doubtful(truncation + rounding, size)) {
      context.warn(
          String.format(
              Locale.ROOT,
              "%s may be off by a share of %.1g, %s",
              where,
              (truncation + rounding) / size,
              truncation > rounding ? "as the Krylov space did not converge" : "from rounding"));
    }
  }
}
