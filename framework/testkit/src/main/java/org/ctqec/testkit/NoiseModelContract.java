package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ctqec.api.NoiseModel;
import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;

/** A noise model describes a valid Lindbladian on the sites of the code. */
public abstract class NoiseModelContract extends ComponentContract<NoiseModel> {
  protected NoiseModelContract() {}

  /** The codes to try each example on: by default the three-qubit and five-qubit codes. */
  protected List<Code> codes() {
    return List.of(SmallCodes.THREE_QUBIT, SmallCodes.FIVE_QUBIT);
  }

  @Test
  final void describesAValidLindbladian() {
    for (Arguments arguments : examples()) {
      for (Code code : codes()) {
        Generators.assertValid(component().create(arguments, code), code);
      }
    }
  }

  @Test
  final void describesTheSameNoiseEveryTime() {
    for (Arguments arguments : examples()) {
      for (Code code : codes()) {
        assertEquals(
            Generators.definition(component().create(arguments, code)),
            Generators.definition(component().create(arguments, code)),
            "shards and resumed runs each make the noise anew");
      }
    }
  }
}
