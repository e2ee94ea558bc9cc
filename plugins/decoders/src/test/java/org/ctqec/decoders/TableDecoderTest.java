package org.ctqec.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.ctqec.api.InputException;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableDecoderTest {
  private static final StabilizerCode CODE = Codes.repetition(3);

  private static Decoding table(String... corrections) {
    Arguments arguments =
        Arguments.defaults()
            .with(TableDecoder.CORRECTIONS, Stream.of(corrections).map(Operator::parse).toList());
    return new TableDecoder().create(arguments, CODE, Lindbladian.ZERO, Schedule.POISSON, 1);
  }

  @Test
  void listedCorrectionsReplaceThoseOfAuto() {
    Decoding decoding = table("X1*X2", "IYI", "III");
    assertEquals("IXX", decoding.correction(Codes.bits(1)).toString());
    assertEquals("IYI", decoding.correction(Codes.bits(3)).toString());
    assertEquals("IIX", decoding.correction(Codes.bits(2)).toString());
    Codes.assertTableAgrees(decoding, List.of(Codes.bits(3), Codes.bits(2)));
    Codes.assertTableAgrees(decoding, List.of(Codes.bits(2)));
    assertFalse(decoding.minimumWeight());
  }

  @ParameterizedTest
  @CsvSource({
    "IXX, same syndrome as XII",
    "XXX, logical operator",
    "X0 + X1, expected one Pauli string",
    "0.5*X1, expected one Pauli string",
    "XIII, has 4 letters",
    "X7, out of range"
  })
  void aWrongEntryIsExplained(String entry, String cause) {
    String message = assertThrows(InputException.class, () -> table("XII", entry)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
