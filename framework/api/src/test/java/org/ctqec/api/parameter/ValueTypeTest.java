package org.ctqec.api.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.ctqec.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTypeTest {
  @ParameterizedTest
  @CsvSource({
    "1e-3, 0.001",
    "1E+3, 1000",
    ".5, 0.5",
    "1_000, 1000",
    "−2, -2",
    "+3., 3",
    "0011, 11"
  })
  void numbersAreReadAsPeopleWriteThem(String text, double value) {
    assertEquals(value, ValueType.real().parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,5 | decimal comma",
        "10 kHz | unit",
        ".inf | finite",
        "NaN | finite",
        "-1 | negative",
        "1e400 | out of range",
        "1e-400 | out of range",
        "1:30 | expected a number"
      })
  void otherTextIsRefusedWithItsCause(String text, String cause) {
    InputException error =
        assertThrows(InputException.class, () -> ValueType.nonNegative().parse(text));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void aCountMayHaveADecimalPointButNoFraction() {
    assertEquals(101, ValueType.integer(1, 200).parse("101.0"));
    assertThrows(InputException.class, () -> ValueType.integer(1, 200).parse("1.5"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void filesAreDecoded(String charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + "# café\r\nx\r").getBytes(Charset.forName(charset));
    assertEquals("# café\nx\n", new InputFile("a", bytes).text());
  }
}
