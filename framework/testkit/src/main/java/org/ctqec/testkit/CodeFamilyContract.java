package org.ctqec.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Ket;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;

/** A code family makes valid codes: 2^k orthonormal codewords on sites of two or more levels. */
public abstract class CodeFamilyContract extends ComponentContract<CodeFamily> {
  protected CodeFamilyContract() {}

  @Test
  final void codesFitTheirSites() {
    for (Arguments arguments : examples()) {
      Code code = component().create(arguments);
      assertTrue(code.logicalQubits() >= 1, "a code holds at least one logical qubit");
      assertEquals(code.dimensions().size(), code.sites(), "the number of sites");
      assertTrue(
          code.dimensions().stream().allMatch(levels -> levels >= 2), "a site has one level");
      assertTrue(
          Math.pow(2, code.logicalQubits()) <= code.hilbertDimension(),
          "the sites cannot hold that many logical qubits");
    }
  }

  @Test
  final void codewordsAreOrthonormal() {
    for (Arguments arguments : examples()) {
      Code code = component().create(arguments);
      if (code.hilbertDimension() <= Kets.MAX_DIMENSION) {
        List<Ket> words = code.codewords();
        assertEquals(1 << code.logicalQubits(), words.size(), "the number of codewords");
        assertDoesNotThrow(() -> Code.of(code.dimensions(), words), "the codewords");
      }
    }
  }

  @Test
  final void makesTheSameCodeEveryTime() {
    for (Arguments arguments : examples()) {
      assertEquals(
          definition(component().create(arguments)),
          definition(component().create(arguments)),
          "shards and resumed runs each make the code anew");
    }
  }

  private static List<?> definition(Code code) {
    return code instanceof StabilizerCode stabilizer
        ? List.of(stabilizer.checks(), stabilizer.logicalX(), stabilizer.logicalZ())
        : code.codewords().stream().map(Kets::amplitudes).toList();
  }
}
