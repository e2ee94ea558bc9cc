package org.ctqec.recoveries;

import static org.ctqec.recoveries.Fixtures.THREE_QUBIT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import org.ctqec.api.Decoder;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Recovery;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.model.SyndromeChannel;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Configured;
import org.junit.jupiter.api.Test;

class SyndromeTest {
  /** Remembers what it was made for, and corrects nothing. */
  private record Idle(StabilizerCode code, Schedule schedule, double rate) implements Decoding {
    @Override
    public PauliString correction(BitSet syndrome) {
      return PauliString.identity(code.sites());
    }
  }

  private static final class IdleDecoder implements Decoder {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public String summary() {
      return "Corrects nothing";
    }

    @Override
    public Decoding create(
        Arguments arguments,
        StabilizerCode code,
        Lindbladian noise,
        Schedule schedule,
        double rate) {
      return new Idle(code, schedule, rate);
    }

    @Override
    public boolean dependsOnRate(Arguments arguments) {
      return true;
    }
  }

  private static final Arguments IDLE =
      Arguments.defaults()
          .with(Syndrome.DECODER, new Configured<>(new IdleDecoder(), Arguments.defaults()));

  @Test
  void readOutIsFreeOfMeasurementErrors() {
    Arguments arguments =
        IDLE.with(Syndrome.MEASUREMENT_ERROR, 0.01).with(Schedule.PARAMETER, Schedule.PERIODIC);
    Decoding decoding = new Idle(THREE_QUBIT, Schedule.PERIODIC, 7);
    assertEquals(
        new Recovery(
            new SyndromeChannel(decoding, 0.01),
            Schedule.PERIODIC,
            new SyndromeChannel(decoding, 0)),
        new Syndrome().create(arguments, THREE_QUBIT, Lindbladian.ZERO, 7));
  }

  @Test
  void dependsOnTheRateIfItsDecoderDoes() {
    assertTrue(new Syndrome().dependsOnRate(IDLE));
  }

  @Test
  void sendsOtherCodesToTheRecoveriesThatServeThem() {
    Fixtures.assertRefused(
        "knill-laflamme or petz",
        () -> new Syndrome().create(IDLE, Fixtures.binomial(5), Lindbladian.ZERO, 1));
  }
}
