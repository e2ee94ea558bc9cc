package org.ctqec.noise;

import java.util.List;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.PerSite;

/** Noise in which one rate per site drives a fixed set of jumps. */
abstract class SingleRateNoise implements NoiseModel {
  private final Parameter<PerSite> rate = SiteJumps.rate("rate", "κ, for all sites or for each");
  private final double share;
  private final List<SiteOperator> jumps;

  /** Each of the jumps happens at {@code share} times the rate. */
  SingleRateNoise(double share, SiteOperator... jumps) {
    this.share = share;
    this.jumps = List.of(jumps);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(rate);
  }

  @Override
  public Lindbladian create(Arguments arguments, Code code) {
    List<Double> rates = SiteJumps.values(arguments, rate, code);
    Lindbladian sum = Lindbladian.ZERO;
    for (SiteOperator jump : jumps) {
      sum = sum.plus(SiteJumps.of(jump, rates, share, code));
    }
    return sum;
  }
}
