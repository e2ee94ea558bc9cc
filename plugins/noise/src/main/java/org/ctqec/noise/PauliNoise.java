package org.ctqec.noise;

import java.util.List;
import java.util.Locale;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.PerSite;
import org.pf4j.Extension;

/** Independent X, Y and Z jumps. */
@Extension
public final class PauliNoise implements NoiseModel {
  static final Parameter<PerSite> X = rate("x");
  static final Parameter<PerSite> Y = rate("y");
  static final Parameter<PerSite> Z = rate("z");

  private static Parameter<PerSite> rate(String name) {
    return SiteJumps.rate(
            name, "Rate of " + name.toUpperCase(Locale.ROOT) + ", for all qubits or for each")
        .orElse("0");
  }

  @Override
  public String name() {
    return "pauli";
  }

  @Override
  public String summary() {
    return "X, Y and Z on each qubit, each at a rate of its own";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(X, Y, Z);
  }

  @Override
  public Lindbladian create(Arguments arguments, Code code) {
    return SiteJumps.of(SiteOperator.X, SiteJumps.values(arguments, X, code), 1, code)
        .plus(SiteJumps.of(SiteOperator.Y, SiteJumps.values(arguments, Y, code), 1, code))
        .plus(SiteJumps.of(SiteOperator.Z, SiteJumps.values(arguments, Z, code), 1, code));
  }
}
