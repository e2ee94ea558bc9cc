package org.ctqec.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "0.123456789, 0.123457",
    "1.5e-20, 1.5e-20",
    "-1913520, -1913520",
    "1000000, 1e6",
    "0.99999999876543, 0.99999999877",
    "0.9999999999999999, 1",
    "0, 0"
  })
  void numbersKeepTheDigitsThatMatter(double value, String text) {
    assertEquals(text, Digits.of(value));
  }
}
