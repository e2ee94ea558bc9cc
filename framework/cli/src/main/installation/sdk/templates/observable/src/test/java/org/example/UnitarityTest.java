package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ctqec.api.capability.LogicalChannel;
import org.ctqec.testkit.ObservableContract;
import org.junit.jupiter.api.Test;

class UnitarityTest extends ObservableContract {
  @Override
  protected Unitarity component() {
    return new Unitarity();
  }

  @Test
  void isAQuarterWhenTheBlochVectorIsHalved() {
    LogicalChannel halving =
        new LogicalChannel() {
          @Override
          public double entry(int output, int input) {
            return output == input ? 1 - loss(input) : 0;
          }

          @Override
          public double loss(int pauli) {
            return pauli == 0 ? 0 : 0.5;
          }
        };
    assertEquals(0.25, Unitarity.of(halving, 1));
  }
}
