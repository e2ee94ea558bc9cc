package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.testkit.DecoderContract;
import org.junit.jupiter.api.Test;

class BiasedDecoderTest extends DecoderContract {
  @Override
  protected BiasedDecoder component() {
    return new BiasedDecoder();
  }

  @Test
  void correctsTwoPhaseFlipsOnTheFiveQubitCode() {
    StabilizerCode code = StabilizerCode.of("XZZXI", "IXZZX", "XIXZZ", "ZXIXZ");
    Decoding decoding =
        component().create(Arguments.defaults(), code, Lindbladian.ZERO, Schedule.POISSON, 1);
    PauliString error = PauliString.parse("ZIZII");
    assertEquals(error, decoding.correction(code.syndrome(error)));
  }
}
