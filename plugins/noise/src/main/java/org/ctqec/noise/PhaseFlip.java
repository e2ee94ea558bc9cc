package org.ctqec.noise;

import org.ctqec.api.model.SiteOperator;
import org.pf4j.Extension;

/** Under phase flips ⟨X⟩ and ⟨Y⟩ of a bare qubit decay as e^(−κt). */
@Extension
public final class PhaseFlip extends SingleRateNoise {
  public PhaseFlip() {
    super(0.5, SiteOperator.Z);
  }

  @Override
  public String name() {
    return "phase-flip";
  }

  @Override
  public String summary() {
    return "Z on each qubit at rate κ/2";
  }
}
