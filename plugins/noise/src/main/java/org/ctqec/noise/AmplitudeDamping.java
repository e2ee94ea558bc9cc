package org.ctqec.noise;

import org.ctqec.api.model.SiteOperator;
import org.pf4j.Extension;

/** Under amplitude damping the excited population of a bare qubit decays as e^(−κt). */
@Extension
public final class AmplitudeDamping extends SingleRateNoise {
  public AmplitudeDamping() {
    super(1, SiteOperator.LOWER);
  }

  @Override
  public String name() {
    return "amplitude-damping";
  }

  @Override
  public String summary() {
    return "|0⟩⟨1| on each qubit at rate κ";
  }
}
