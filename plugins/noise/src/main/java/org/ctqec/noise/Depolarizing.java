package org.ctqec.noise;

import java.util.List;
import org.ctqec.api.model.SiteOperator;
import org.pf4j.Extension;

/** Under depolarizing noise the Bloch vector of a bare qubit shrinks as e^(−κt). */
@Extension
public final class Depolarizing extends SingleRateNoise {
  public Depolarizing() {
    super(0.25, SiteOperator.X, SiteOperator.Y, SiteOperator.Z);
  }

  @Override
  public String name() {
    return "depolarizing";
  }

  @Override
  public List<String> aliases() {
    return List.of("depolarising");
  }

  @Override
  public String summary() {
    return "X, Y and Z on each qubit at rate κ/4 each";
  }
}
