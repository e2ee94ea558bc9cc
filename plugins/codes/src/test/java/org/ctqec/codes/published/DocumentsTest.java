package org.ctqec.codes.published;

import static org.ctqec.codes.published.Samples.assertContains;
import static org.ctqec.codes.published.Samples.error;
import static org.ctqec.codes.published.Samples.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON, YAML and NumPy's archives are read by their structure. */
class DocumentsTest {
  private static final Arguments NONE = Arguments.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {"[\"110\", \"011\"]", "['110', '011']", "- '110'\n- 011", "hz: [110, 011]"})
  void eachBitStringOfAListIsARow(String text) {
    assertEquals("[III, ZZI, IZZ]", Samples.css(utf8("000"), text, NONE).checks().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "hx, hz",
    "H_X, H_Z",
    "Hx, Hz",
    "x_checks, z_checks",
    "checksX, checksZ",
    "X, Z",
    "x-stabilizers, z-stabilisers",
    "parity_check_x, parity_check_z",
    "hx, z_checks"
  })
  void keysMayBeSpelledInManyWays(String x, String z) {
    String text =
        "{\"%s\": [\"10110\", \"01101\"], \"%s\": [\"11100\", \"00111\"]}".formatted(z, x);
    assertEquals(Samples.PLANAR, Samples.stabilizer(text).checks().toString());
    assertEquals(Samples.PLANAR, Samples.css(utf8(text), text, NONE).checks().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          {"n": 5,~"stabilizers": ["XXXX", "ZZZZ"]} @ code:2 @ has 4 qubits, not 5
          {"hx": ["1111"], "hz": ["1111"],~"n": 6} @ code:2 @ states n = 6
          {"n": 4,~"k": 1, "stabilizers": ["XXXX", "ZZZZ"]} @ code:2 @ states k = 1
          {"[[n,k,d]]": [4, 1, 2], "generators": ["XXXX", "ZZZZ"]} @ code:1 @ read as a [[4,2]] code
          parameters: {k: 3}~checks: {X: [[0, 1, 2, 3]], Z: [[0, 1, 2, 3]]} @ code:1 @ states k = 3
          {"n": 4, "hx": [[0, 1, 2, 3]],~"hz": [[0, 1, 2, 7]]} @ code:2 @ from 0 to 3
          {"hx": [[0, 2, 2, 3]], "hz": [[0, 1, 2, 3]]} @ code:1 @ names qubit 2 twice
          {"hx": [[1, 2, 3, 4]], "hz": [[1, 2, 3, 4]]} @ code:1 @ first-qubit
          {"checks": [[0, 1, 2, 3]]} @ code:1 @ whether they are X or Z
          {"hx": ["1111"],~"hx": ["1100"]} @ code:2 @ appears twice
          {"hx": ["1111", "111"]} @ code:1 @ has 3 bits
          {"hx": ["1111"],~"hz": "hz.npy"} @ code:2 @ 'hz' may hold the Z checks
          {"hx": ["1111"],~"z_faces": [[0, 1, 2, 3]]} @ code:2 @ 'z_faces' may hold the Z checks
          {"stabilizers": []} @ code:1 @ empty
          {"stabilizers": ["ZZI", "IZZ"],~"signs": [1, -1]} @ code:2 @ put the signs in Pauli strings
          {"stabilizers": [{"weight": 4}]} @ code:1 @ expected a generator such as
          {"rate": 0.1, "shots": [5, 6], "seed": 3} @ code:1 @ found no checks
          {"code": "steane",~"noise": "bit-flip",~"time": [1, 0]} @ code:1 @ found no checks
          {"backend_name": "d", "qubits": [[{"name": "T1"}]]} @ code:1 @ a device's calibration
          {"lx": ["1100"], "lz": ["0110"]} @ code: @ only logical operators
          [["1100", "0011"], ["1111", "1100"]] @ code:1 @ two ways
          110 011 @ code:1 @ one row or several
          """)
  void aMistakeGetsItsLineAndCause(String text, String place, String cause) {
    assertContains(error(() -> Samples.stabilizer(text.replace('~', '\n'))), place, cause);
  }

  @ParameterizedTest
  @CsvSource({"a.json, '{\"hx\": [\"11\"],\n\"hz\": [\"11\"}'", "a.yaml, 'hx: [11]\nhz: [11]]'"})
  void aSyntaxErrorIsNotReadAsLooseText(String name, String text) {
    Arguments file = NONE.with(Stabilizer.FILE, new InputFile(name, utf8(text)));
    assertContains(error(() -> new Stabilizer().create(file)), name + ":2", "not valid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a.yaml @ ZZI~IZZ
          a.json @ {ZZI, IZZ}
          a.txt @ stabilizers: {ZZI, IZZ}
          a.txt @ [{"op": "ZZI"}, {"op": "IZZ"}]
          a.txt @ {"stabilizer": "ZZI"}~{"stabilizer": "IZZ"}
          a.txt @ {"H": [0, 0, 0, 1, 1, 0],~[0, 0, 0, 0, 1, 1]}
          """)
  void rowsThatOnlyLookLikeADocumentAreReadAsTextWithAWarning(String name, String text) {
    List<String> warnings = new ArrayList<>();
    Arguments file =
        NONE.with(Stabilizer.FILE, new InputFile(name, utf8(text.replace('~', '\n'))))
            .withWarnings(warnings::add);
    assertEquals("[ZZI, IZZ]", new Stabilizer().create(file).checks().toString());
    assertContains(warnings.toString(), name + " was read as plain text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          {"a": {"stabilizers": ["XXXX", "ZZZZ"]}, "b": {"stabilizers": ["ZZI", "IZZ"]}} @ b
          {"codes": {"a": {"hx": ["1111"]}, "b": {"hz": ["110", "011"]}}} @ b
          {"codes": {"a": {"hx": ["1111"]}, "b": {"hz": ["110", "011"]}}} @ codes.b
          [{"name": "a", "generators": ["XXXX"]}, {"name": "b", "generators": ["ZZI", "IZZ"]}] @ b
          [{"name": "a", "generators": ["XXXX"]}, {"name": "b", "generators": ["ZZI", "IZZ"]}] @ 1
          {"id": "a", "generators": ["XXXX"]}~{"id": "b", "generators": ["ZZI", "IZZ"]} @ b
          {"a": ["XXXX", "ZZZZ"], "b": ["ZZI", "IZZ"]} @ b
          a:~  stabilizers: [XXXX]~b:~  k: 1~  stabilizers: [ZZI, IZZ] @ b
          """)
  void keyPicksOneCodeOfMany(String written, String key) {
    String text = written.replace('~', '\n');
    assertEquals("[ZZI, IZZ]", picked(utf8(text), key).checks().toString());
    assertContains(error(() -> Samples.stabilizer(text)), "set key", "b'");
    assertContains(error(() -> picked(utf8(text), "c")), "there is no 'c'", "b'");
  }

  @Test
  void aFlatListOfLettersIsOneGenerator() {
    assertEquals("[XZZX]", Samples.stabilizer("[\"X\", \"Z\", \"Z\", \"X\"]").checks().toString());
  }

  @Test
  void aKeyIsRefusedWhereItCannotBeUsed() {
    assertContains(error(() -> picked(utf8("ZZI\nIZZ"), "a")), "key picks a code from");
  }

  @Test
  void qubitsCountFromOneWhereTheLastIsN() {
    String text = "{\"n\": 3, \"hx\": [], \"hz\": [[1, 2], [2, 3]]}";
    assertEquals("[ZZI, IZZ]", Samples.stabilizer(text).checks().toString());
    assertEquals("[ZZI, IZZ]", Samples.css(utf8(text), text, NONE).checks().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"named.npz", "positional.npz", "parts.npz", "strings.npz"})
  void readsAnArchiveOfNamedArrays(String name) {
    assertEquals(
        Samples.PLANAR, Samples.stabilizer(Samples.resource(name), NONE).checks().toString());
  }

  @Test
  void readsOneMatrixOfAnArchive() {
    for (String name : List.of("sparse-hx.npz", "named.npz")) {
      assertEquals(
          Samples.PLANAR,
          Samples.css(Samples.resource(name), Samples.HZ, NONE).checks().toString());
    }
  }

  @Test
  void arraysWithUnknownNamesNeedAKey() {
    byte[] archive = Samples.resource("unknown.npz");
    assertContains(error(() -> Samples.stabilizer(archive, NONE)), "set key", "'first', 'second'");
    assertEquals("[ZZI, IZZ]", picked(archive, "second").checks().toString());
  }

  @Test
  void aSquareSparseMatrixMustStateItsFormat() {
    assertContains(
        error(() -> Samples.stabilizer(Samples.resource("square-parts.npz"), NONE)), "format");
  }

  @Test
  void aliasesCannotExhaustMemory() {
    StringBuilder text = new StringBuilder("hx: &a0 [1, 1]\n");
    for (int i = 1; i < 40; i++) {
      text.append("a%s: &a%1$s [*a%s, *a%2$s]\n".formatted(i, i - 1));
    }
    Arguments file = NONE.with(Stabilizer.FILE, new InputFile("a.yaml", utf8(text.toString())));
    assertContains(error(() -> new Stabilizer().create(file)), "limit");
  }

  private static StabilizerCode picked(byte[] content, String key) {
    return Samples.stabilizer(content, NONE.with(CodeFile.KEY, key));
  }
}
