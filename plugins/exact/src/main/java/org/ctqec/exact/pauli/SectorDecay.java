package org.ctqec.exact.pauli;

import java.util.List;
import java.util.Optional;
import org.ctqec.api.InputException;
import org.ctqec.api.capability.Estimate;
import org.ctqec.api.capability.LogicalDecay.LeadingMode;
import org.ctqec.exact.decay.ModeWeights;
import org.ctqec.sectors.Mixture;
import org.ctqec.sectors.RateScale;

/** The leading mode of one sector without read-out, where recoveries come at random times. */
final class SectorDecay {

  private SectorDecay() {}

  /** From the mixtures φ and ψ of the sector. */
  static LeadingMode of(Mixture sector, Mixture bare, double rate, SectorCache cache) {
    RateScale scale = cache.scale();
    double scaled = scale.scaledRate(rate);
    Optional<SlowPole> pole = SlowPole.of(cache.losses(sector), scaled);
    if (pole.isPresent()) {
      ModeWeights alone =
          ModeWeights.of(List.of(pole.get().tail(cache.losses(bare))), SlowPole.Tail::amplitude);
      if (alone.complete()) {
        return alone.mode(Estimate.of(pole.get().decay() * scale.noiseRate()), 0);
      }
    }
    if (!bare.isExact() || (rate > 0 && sector.size() > Eigenmodes.MOST_ROOTS)) {
      throw new InputException(
          "at recovery rate "
              + rate
              + " no slow mode leads, and the noise has too many distinct rates to list all modes;"
              + " use decay-rate");
    }
    int bits = SectorEvolution.FIRST_BITS + cache.losses(sector).suppressionBits(scaled);
    ModeSum sum = new ModeSum(new ModeSum.Poles(sector, scale, scaled, bits, bits), bare);
    List<ModeSum.Group> groups = sum.groups();
    ModeWeights weights = ModeWeights.of(groups, ModeSum.Group::weight);
    ModeSum.Group leading = groups.get(weights.index());
    // The slowest mode of a conserved operator is stable, and only rounding says otherwise.
    boolean stable = sector.isConstant() && rate > 0 && weights.index() == 0;
    double unit = stable ? 0 : scale.noiseRate();
    return weights
        .withRivals(groups, ModeSum.Group::weight, ModeSum.Group::decay)
        .mode(Estimate.of(Math.abs(leading.decay()) * unit), leading.frequency() * unit);
  }
}
