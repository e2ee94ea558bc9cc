package org.ctqec.host.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
  private final Typeface typeface = new Typeface();

  private List<String> slanted(String line) {
    return Text.of(typeface, line, 10).runs().stream()
        .filter(Text.Run::slanted)
        .map(Text.Run::characters)
        .toList();
  }

  @Test
  void superscriptsAreRaisedAndSmaller() {
    List<Text.Run> runs = Text.of(typeface, "10⁻¹²", 10).runs();
    assertEquals(List.of("10", "−12"), runs.stream().map(Text.Run::characters).toList());
    assertTrue(runs.get(1).y() < 0 && runs.get(1).size() < 10);
  }

  @Test
  void symbolsAreSlantedAndWordsAndUnitsAreNot() {
    assertEquals(List.of("t"), slanted("κt at γ/κ = 3"));
    assertEquals(List.of("t"), slanted("time t (s)"));
    assertEquals(List.of("a", "t", "F"), slanted("(b) a(t) and Fᴿ"));
    assertEquals(List.of(), slanted("a user's XZZX code, k-effective"));
  }

  @Test
  void longTextShrinksAndIsThenCut() {
    assertEquals(
        100, Text.within(typeface, "quite a long label here, truly", 10, 100).width(), 1e-6);
    Text cut = Text.within(typeface, "word ".repeat(100), 10, 100);
    assertTrue(cut.width() <= 100.01 && cut.runs().get(0).characters().endsWith("…"));
  }
}
