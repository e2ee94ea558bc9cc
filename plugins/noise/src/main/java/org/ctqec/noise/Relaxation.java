package org.ctqec.noise;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.PerSite;
import org.ctqec.api.parameter.ValueType;
import org.pf4j.Extension;

/** Populations of a bare qubit decay as e^(−t/T1), and its coherences as e^(−t/T2). */
@Extension
public final class Relaxation implements NoiseModel {
  static final Parameter<PerSite> T1 =
      Parameter.of(
          "t1",
          PerSite.of(ValueType.positive()),
          "Energy relaxation time, for all qubits or for each");
  static final Parameter<PerSite> T2 =
      Parameter.of("t2", PerSite.of(ValueType.positive()), "Coherence time, at most 2·t1");

  @Override
  public String name() {
    return "relaxation";
  }

  @Override
  public String summary() {
    return "|0⟩⟨1| on each qubit at rate 1/t1, and Z at rate (1/t2 − 1/(2·t1))/2";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(T1, T2);
  }

  @Override
  public Lindbladian create(Arguments arguments, Code code) {
    List<Double> t1 = SiteJumps.values(arguments, T1, code);
    List<Double> t2 = SiteJumps.values(arguments, T2, code);
    List<Double> damping = new ArrayList<>();
    List<Double> dephasing = new ArrayList<>();
    for (int qubit = 0; qubit < code.sites(); qubit++) {
      if (t2.get(qubit) > 2 * t1.get(qubit)) {
        throw arguments.error(
            T2,
            qubit,
            "qubit "
                + qubit
                + " has t2 = "
                + t2.get(qubit)
                + ", but no qubit can have more than 2·t1 = "
                + 2 * t1.get(qubit));
      }
      damping.add(1 / t1.get(qubit));
      dephasing.add(1 / t2.get(qubit) - 1 / (2 * t1.get(qubit)));
    }
    return SiteJumps.of(SiteOperator.LOWER, damping, 1, code)
        .plus(SiteJumps.of(SiteOperator.Z, dephasing, 0.5, code));
  }
}
