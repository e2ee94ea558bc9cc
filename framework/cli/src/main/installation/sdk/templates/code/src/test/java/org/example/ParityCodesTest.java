package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.CodeFamilyContract;
import org.junit.jupiter.api.Test;

class ParityCodesTest extends CodeFamilyContract {
  @Override
  protected ParityCodes component() {
    return new ParityCodes();
  }

  @Override
  protected List<Arguments> examples() {
    return List.of(Arguments.defaults(), arguments(Map.of("blocks", "5", "block-size", "2")));
  }

  @Test
  void threeBlocksOfThreeHoldOneQubitInNine() {
    StabilizerCode code = component().create(Arguments.defaults());
    assertEquals(9, code.sites());
    assertEquals(1, code.logicalQubits());
  }
}
