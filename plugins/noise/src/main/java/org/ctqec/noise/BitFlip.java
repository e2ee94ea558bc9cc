package org.ctqec.noise;

import org.ctqec.api.model.SiteOperator;
import org.pf4j.Extension;

/** Under bit flips ⟨Y⟩ and ⟨Z⟩ of a bare qubit decay as e^(−κt). */
@Extension
public final class BitFlip extends SingleRateNoise {
  public BitFlip() {
    super(0.5, SiteOperator.X);
  }

  @Override
  public String name() {
    return "bit-flip";
  }

  @Override
  public String summary() {
    return "X on each qubit at rate κ/2";
  }
}
