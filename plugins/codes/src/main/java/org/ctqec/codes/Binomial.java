package org.ctqec.codes;

import java.util.List;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.pf4j.Extension;

/** |0̄⟩ ∝ |0⟩ + |4⟩ and |1̄⟩ = |2⟩, in one truncated mode. */
@Extension
public final class Binomial implements CodeFamily {
  static final Parameter<Integer> LEVELS =
      Parameter.of("levels", ValueType.integer(5, 4096), "How many Fock states the mode keeps")
          .orElse("5");

  @Override
  public String name() {
    return "binomial";
  }

  @Override
  public String summary() {
    return "The smallest binomial code for photon loss: |0⟩+|4⟩, |2⟩";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LEVELS);
  }

  @Override
  public Code create(Arguments arguments) {
    int levels = arguments.get(LEVELS);
    return Code.of(
        List.of(levels),
        List.of(Amplitudes.superposition(levels, 0, 4), Amplitudes.superposition(levels, 2)));
  }
}
