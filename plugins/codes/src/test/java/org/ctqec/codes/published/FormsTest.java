package org.ctqec.codes.published;

import static org.ctqec.codes.published.Samples.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every form of a code gives the same generators, however the file was saved. */
class FormsTest {
  private static final Arguments NONE = Arguments.defaults();

  @ParameterizedTest
  @MethodSource("org.ctqec.codes.published.Samples#fiveQubit")
  void readsGenerators(String text) {
    savings(text)
        .forEach(saved -> assertChecks(Samples.FIVE_QUBIT, Samples.stabilizer(saved, NONE)));
  }

  @ParameterizedTest
  @MethodSource("org.ctqec.codes.published.Samples#planar")
  void readsTwoMatricesFromOneFile(String text) {
    savings(text).forEach(saved -> assertChecks(Samples.PLANAR, Samples.stabilizer(saved, NONE)));
  }

  @ParameterizedTest
  @MethodSource("org.ctqec.codes.published.Samples#planarHx")
  void readsCheckMatrices(String text) {
    savings(text)
        .forEach(saved -> assertChecks(Samples.PLANAR, Samples.css(saved, Samples.HZ, NONE)));
  }

  @Test
  void oneFileCanServeAsBothHxAndHz() {
    String both = "[[1 1 1 0 0]\n [0 0 1 1 1]]\n\n[[1 0 1 1 0]\n [0 1 1 0 1]]\n";
    assertChecks(Samples.PLANAR, Samples.css(utf8(both), both, NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "|b1, false, 1",
    "|u1, true, 1",
    ">u2, false, 2",
    "<i4, true, 3",
    "<i8, false, 1",
    "<f4, false, 1",
    ">f8, true, 1"
  })
  void readsNpy(String type, boolean byColumns, int version) {
    assertChecks(
        Samples.FIVE_QUBIT, Samples.stabilizer(Samples.npy(type, byColumns, version), NONE));
  }

  @Test
  void mirrorsASymmetricMatrixMarketFile() {
    String ring = "%%MatrixMarket matrix coordinate integer symmetric\n3 3 3\n2 1 1\n3 1 1\n3 2 1";
    assertChecks("[IXX, XIX, XXI, III]", Samples.css(utf8(ring), "000", NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "XZ, 110011, [XYZ]",
    "ZX, 110011, [ZYX]",
    "INTERLEAVED, 101101, [XYZ]",
    "SIGNED, 1100111, [-XYZ]",
    "CSS, 1111, '[XXXX, ZZZZ]'",
    "HALVES, [[1 1 0]] [[0 1 1]], [XYZ]"
  })
  void aLayoutSaysWhatTheBitsMean(MatrixLayout layout, String text, String expected) {
    assertChecks(expected, Samples.stabilizer(utf8(text), NONE.with(Stabilizer.LAYOUT, layout)));
  }

  @Test
  void aListOfAnAlistFileIsNotTakenForAHeader() {
    String columns = "1 2 3\n4 10 11\n5 6 7\n8 9 12\n";
    String rows = "1 5\n1 5\n1 5\n2 6\n3 7\n3 7\n3 7\n4 8\n4 8\n2 6\n2 6\n4 8\n";
    String alist =
        "8 12\n3 2\n" + "3 ".repeat(8) + "\n" + "2 ".repeat(12) + "\n" + columns + columns + rows;
    StabilizerCode code =
        Samples.css(utf8(alist), "00000000", NONE.with(Alist.ORDER, Alist.Order.COLUMNS_FIRST));
    assertEquals("IXIIIXII", code.checks().get(9).toString());
  }

  @Test
  void keepsSignsAndRedundantGenerators() {
    StabilizerCode code = Samples.stabilizer("−ZZI\n+IZZ\n-Z0*Z2");
    assertChecks("[-ZZI, IZZ, -ZIZ]", code);
    assertEquals(1, code.logicalQubits());
    assertChecks("[-ZZI, IZZ]", Samples.stabilizer("000|110|1\n000|011|0"));
  }

  @Test
  void readsListsInTheExperiment() {
    StabilizerCode code =
        new Stabilizer()
            .create(
                NONE.with(Stabilizer.GENERATORS, List.of("Z0*Z1", "izz"))
                    .with(LogicalParameters.X, List.of("-XXX"))
                    .with(LogicalParameters.Z, List.of("Z2")));
    assertChecks("[ZZI, IZZ]", code);
    assertEquals("[-XXX] [IIZ]", code.logicalX() + " " + code.logicalZ());
  }

  @Test
  void readsRowsInTheExperiment() {
    Css.Given flat = rows(List.of(List.of("1"), List.of("1"), List.of("1"), List.of("1")));
    Css.Given mixed = rows(List.of(List.of("0011"), List.of("1", "1", "0", "0")));
    assertChecks(
        "[XXXX, IIZZ, ZZII]", new Css().create(NONE.with(Css.HX, flat).with(Css.HZ, mixed)));
    assertChecks("[ZZZZ]", new Css().create(NONE.with(Css.HX, rows(List.of())).with(Css.HZ, flat)));
  }

  private static Css.Given rows(List<List<String>> rows) {
    return new Css.Given(Optional.empty(), rows);
  }

  private static List<byte[]> savings(String text) {
    return List.of(
        utf8(text),
        utf8("\uFEFF" + text.replace("\n", " \t\r\n")),
        utf8("\n\n" + text.replace('\n', '\r').replace(' ', '\u00A0') + "\n\n"),
        ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
        text.getBytes(StandardCharsets.UTF_16BE),
        text.chars().allMatch(c -> c < 128)
            ? ("# Schrödinger’s code\n" + text).getBytes(Charset.forName("windows-1252"))
            : utf8("// a comment\n" + text));
  }

  private static void assertChecks(String expected, StabilizerCode code) {
    assertEquals(expected, code.checks().toString());
  }
}
