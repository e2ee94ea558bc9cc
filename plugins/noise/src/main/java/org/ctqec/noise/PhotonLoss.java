package org.ctqec.noise;

import org.ctqec.api.model.SiteOperator;
import org.pf4j.Extension;

/** Under photon loss ⟨n⟩ of a mode decays as e^(−κt). */
@Extension
public final class PhotonLoss extends SingleRateNoise {
  public PhotonLoss() {
    super(1, SiteOperator.LOWER);
  }

  @Override
  public String name() {
    return "photon-loss";
  }

  @Override
  public String summary() {
    return "The lowering operator a on each mode at rate κ";
  }
}
