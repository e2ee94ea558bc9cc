package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ctqec.api.model.CodeSpaceChannel;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.RecoverySchemeContract;
import org.junit.jupiter.api.Test;

class SingleErrorRecoveryTest extends RecoverySchemeContract {
  @Override
  protected SingleErrorRecovery component() {
    return new SingleErrorRecovery();
  }

  @Test
  void coversAllSixteenSyndromesOfTheFiveQubitCode() {
    StabilizerCode code = StabilizerCode.of("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ");
    Recovery recovery = component().create(Arguments.defaults(), code, Lindbladian.ZERO, 1);
    assertEquals(16, ((CodeSpaceChannel) recovery.action()).branches().size());
  }
}
