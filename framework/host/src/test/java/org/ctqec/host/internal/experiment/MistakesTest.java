package org.ctqec.host.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A mistake gets its line and its cause, and nothing else is blamed for it. */
class MistakesTest extends ReaderFixture {
  @ParameterizedTest(name = "{0} → {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          code: line       | code: lnie               | 1 | did you mean 'line'?
          code: line       | code: exact              | 1 | exact is one of the solvers
          code: line       | code: turbo              | 1 | no installed plugin offers it
          code: line       | code: [line, chain]      | 1 | expected one code
          code: line       | code: {size: 3}          | 1 | 'type' is missing
          code: line       | code: {tpye: line}       | 1 | did you mean 'tpye'
          code: line       | `# no code`              | 2 | 'code' is missing
          code: line       | code: {type: line, file: gone.txt} | 1 | gone.txt: there is no such file
          noise:           | nosie:                   | 2 | did you mean 'noise'?
          rate: 0.001      | rtae: 0.001              | 2 | did you mean 'rate'?
          rate: 0.001      | rate:0.001               | 2 | a space after the colon
          `, rate: 0.001`  | ``                       | 2 | 'rate' is missing from depolarizing
          rate: 0.001      | `rate: `                 | 2 | found nothing
          rate: 0.001      | rate: 0,001              | 2 | decimal comma
          rate: 0.001      | rate: '0,001'            | 2 | decimal comma
          rate: 0.001      | rate: [0,5, 1]           | 2 | decimal comma
          rate: 0.001      | rate: [1,0,05]           | 2 | decimal comma
          rate: 0.001      | rate: 1 kHz              | 2 | leave out the unit
          rate: 0.001      | rate: -1                 | 2 | negative
          rate: 0.001      | rate: .inf               | 2 | finite
          rate: 0.001      | rate: .nan               | 2 | finite
          rate: 0.001      | rate: 1e999              | 2 | out of range
          rate: 0.001      | rate: [1, 2]             | 2 | a list of 3
          rate: 1000       | rate: 1, rate: 2         | 3 | duplicate key 'rate'
          rate: 1000       | rate: 1, RATE: 2         | 3 | duplicate key 'RATE'
          rate: 1000       | rate: 1, schedule: poison | 3 | did you mean 'poisson'?
          rate: 1000       | rate: 1, decoder: tabel  | 3 | did you mean 'table'?
          from: 0          | from: -1                 | 4 | negative
          points: 101      | points: 10.5             | 4 | whole number
          points: 101      | points: 1                | 4 | at least 2 points
          points: 101      | points: 9, scale: log    | 4 | log range cannot start or end at zero
          {from: 0, to: 10, points: 101} | [1, -2]    | 4 | time.1: must be at least 0
          {from: 0, to: 10, points: 101} | []         | 4 | empty
          [exact,          | [exact, Exact,           | 5 | duplicate label 'exact'
          [exact,          | [exact,,                 | 5 | not valid YAML
          order: 3}]       | order: 3}                | 5 | closing bracket
          label: minus     | label: FIDELITY          | 8 | duplicate label 'FIDELITY'
          label: minus     | label: ../minus          | 8 | cannot name a file
          label: minus     | label: "a\\nb"           | 8 | one line
          compare: exact   | compare: exakt           | 9 | did you mean 'exact'?
          compare: exact   | code: line               | 9 | first given on line 1
          compare: exact   | compare: *nothing        | 9 | needs an anchor
          compare: exact   | compare: &a [*a]         | 9 | needs an anchor
          compare: exact   | plots: [{observable: minsu}] | 9 | did you mean 'minus'?
          """)
  void isLocatedAndExplained(String from, String to, int line, String words) {
    assertMistake(edited(from, to), line, words);
  }

  @Test
  void tabsForIndentation() {
    assertMistake(edited("  - fidelity", "\t- fidelity"), 7, "indented with a tab");
    assertMistake(edited("code: line", "code:\n\ttype: line"), 2, "indented with a tab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# soon\n", "\ufeff"})
  void anEmptyFile(String text) {
    assertMistake(text, 1, "empty");
  }

  @Test
  void whatIsNoExperiment() {
    assertMistake("- code\n", 1, "found a list");
    assertMistake(CLEAN + "---\n" + CLEAN, 10, "second document");
    assertMistake(edited("time", "ti\0me"), 4, "U+0000");
  }

  @Test
  void timeIsNeededOnlyByObservablesThatUseIt() {
    String timeless = edited("time:", "#").replace("{type: fidelity,", "{type: modes,");
    assertMistake(timeless, 7, "fidelity needs 'time'");
    assertEquals(List.of(), read(timeless.replace("- fidelity", "")).points().get(0).times());
  }

  @Test
  void aLabelCannotTakeTheFileOfAnAppendix() {
    String text = edited("- fidelity", "- modes").replace("minus", "Modes-Paulis");
    assertMistake(text, 7, "would both write modes-paulis.csv");
  }

  @Test
  void allAreReportedAtOnceInTheOrderOfTheFile() {
    String text =
        swept("recovery.rate: [1, -1]", "noise.rat: [1]")
            .replace("0.001", "[1, 2]")
            .replace("points: 101", "pionts: 101")
            .replace("order: 3", "order: 0")
            .replace("- fidelity", "- fidelty")
            .replace("compare: exact", "colour: red");
    assertEquals(
        List.of(4, 5, 7, 9, 11, 12),
        mistakes(text).stream().map(line -> Integer.valueOf(line.split(":", -1)[1])).toList());
  }

  @Test
  void aMistakeElsewhereDoesNotHideTheLengthOfAList() {
    List<String> mistakes = mistakes(edited("0.001", "[1, 2]").replace("syndrome", "sindrome"));
    assertEquals(2, mistakes.size());
    assertTrue(mistakes.get(0).contains("a list of 3"), mistakes::toString);
  }

  @Test
  void tagsNeverConstructObjects(@TempDir Path folder) {
    Path file = folder.resolve("made");
    String tagged = "name: !!java.io.FileOutputStream '" + file + "'\n";
    assertTrue(mistakes(tagged + CLEAN).get(0).contains("'!!java.io.FileOutputStream' is not"));
    assertFalse(Files.exists(file));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertMistake(edited("code: line", "code: \"a\\e[2J\\nb\""), 1, "'a [2J b'");
  }
}
