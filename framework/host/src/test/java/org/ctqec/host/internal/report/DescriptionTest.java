package org.ctqec.host.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class DescriptionTest {
  @Test
  void isTheFirstParagraphOfTheOpeningComment() {
    assertEquals("One, two.", Description.of("# One,\r\n# two.\r\n#\r\n# Three.\r\ncode: steane"));
    assertEquals(
        "One.", Description.of("# yaml-language-server: $schema=s.json\n---\n\n# One.\na: 1"));
    assertEquals("", Description.of("code: steane\n# About the noise.\nnoise: bit-flip"));
  }
}
