package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.ctqec.api.model.PauliJump;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.NoiseModelContract;
import org.junit.jupiter.api.Test;

class CrosstalkTest extends NoiseModelContract {
  @Override
  protected Crosstalk component() {
    return new Crosstalk();
  }

  @Override
  protected List<Arguments> examples() {
    return List.of(arguments(Map.of("rate", "0.5")));
  }

  @Test
  void isPauliNoiseOnNeighbours() {
    StabilizerCode code = StabilizerCode.of("XXI", "IXX");
    assertEquals(
        List.of(
            new PauliJump(PauliString.parse("ZZI"), 0.5),
            new PauliJump(PauliString.parse("IZZ"), 0.5)),
        component().create(examples().get(0), code).pauliJumps(code).orElseThrow());
  }
}
