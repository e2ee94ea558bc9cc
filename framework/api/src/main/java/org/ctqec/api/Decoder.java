package org.ctqec.api;

import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;

/** Extension point: chooses a correction for each syndrome of a stabilizer code. */
public interface Decoder extends Component {
  /**
   * Makes the decoding, or throws {@link InputException}. This runs while an experiment is being
   * checked, so tables are built on first use.
   *
   * @param rate γ, which only a decoder that says {@link #dependsOnRate} may use
   */
  Decoding create(
      Arguments arguments, StabilizerCode code, Lindbladian noise, Schedule schedule, double rate);

  /** Whether the corrections change with γ. */
  default boolean dependsOnRate(Arguments arguments) {
    return false;
  }
}
