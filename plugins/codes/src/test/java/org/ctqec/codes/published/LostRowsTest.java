package org.ctqec.codes.published;

import static org.ctqec.codes.published.Samples.assertContains;
import static org.ctqec.codes.published.Samples.error;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.parameter.Arguments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that would still give a valid code if a row, a position or a sign were lost. */
class LostRowsTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          {"stabilizers": {"X1": "1111", "Z1": "1111"}} @ [XXXX, ZZZZ]
          {"checks": {"SZ1": [0, 1], "SX1": [0, 1, 2, 3], "SZ2": [2, 3]}} @ [XXXX, ZZII, IIZZ]
          {"checks": {"x_type": [[0, 1, 2, 3]], "z_type": [[0, 1, 2, 3]]}} @ [XXXX, ZZZZ]
          {"X": ["XXXX"], "Z": ["ZZZZ"], "Y": ["IIYY"]} @ [XXXX, ZZZZ, IIYY]
          {"checks": {"X": ["XXXX"], "Z": ["ZZZZ"], "boundary": ["ZZII"]}} @ [XXXX, ZZZZ, ZZII]
          {"x_checks": ["XXXX"], "boundary_checks": ["ZZII"], "destabilizers": ["ZIII"]} @ [XXXX, ZZII]
          [{"pauli": "ZZ", "targets": [0, 1]}, {"pauli": "-ZZ", "qubits": "1,2"}] @ [ZZI, -IZZ]
          [{"pauli": "ZIZ", "qubits": [0, 1, 2]}, {"pauli": "ZIZ", "qubits": [1, 2, 3]}] @ [ZIZI, IZIZ]
          g1 = XZZXI g2 = IXZZX~g3 = X I X Z Z g4 = ZXIXZ @ [XZZXI, IXZZX, XIXZZ, ZXIXZ]
          S1 = ZZI S2 = IZZ X_L = XXX Z_L = ZII @ [ZZI, IZZ]
          X checks: XXXX Z checks: ZZZZ @ [XXXX, ZZZZ]
          S_1 &= Z_0 Z_1 & S_2 &= Z_1 Z_2 \\\\ @ [ZZI, IZZ]
          Z_0 Z_1 & Z_2 Z_3 \\\\ Z_1 Z_2 \\quad Z_3 Z_4 @ [ZZIII, IIZZI, IZZII, IIIZZ]
          \\langle \\hat{Z}_0\\hat{Z}_1,~Z_1Z_2 \\rangle @ [ZZI, IZZ]
          ,q0,q1,q2,q3~SX,1,1,1,1~Z_check_0,1,1,1,1 @ [XXXX, ZZZZ]
          sign,q0,q1,q2~-,Z,Z,I~+,I,Z,Z @ [-ZZI, IZZ]
          X,X,,X,X~Z,Z,,Z,Z @ [XXXX, ZZZZ]
          g1: [1, 1, 1, 1, 0, 0, 0, 0]~g2: [0, 0, 0, 0, 1, 1, 1, 1] @ [XXXX, ZZZZ]
          {"a": "XZZXI", "b": "IXZZX", "c": "XIXZZ", "d": "ZXIXZ"} @ [XZZXI, IXZZX, XIXZZ, ZXIXZ]
          {"x_stabilizers": ["XXXX"], "plaquettes": ["ZZZZ"]} @ [XXXX, ZZZZ]
          H = [["11110000"], ["00001111"]]; @ [XXXX, ZZZZ]
          [["1111", "0000"], ["0000", "1111"]] @ [XXXX, ZZZZ]
          [["110", "001"], ["101", "100"]] @ [XXZ, YIX]
          ["11100",~"00111"]~~["10110",~"01101"] @ [XXXII, IIXXX, ZIZZI, IZZIZ]
          X: [stim.PauliString("+XXXX")]~Z: [stim.PauliString("+ZZZZ")] @ [XXXX, ZZZZ]
          XXXX~the last generator: zzzz @ [XXXX, ZZZZ]
          | Name | Pauli |~|---|---|~| g1 | ZZI |~| $g_2$ | -IZZ | @ [ZZI, -IZZ]
          | | 1 | 2 | 3 |~|:-:|-|-|-|~| g1 | Z | Z | I |~| g2 | I | Z | Z | @ [ZZI, IZZ]
          {"pauli": "ZZI", "weight": 2}~{"pauli": "IZZ", "weight": 2} @ [ZZI, IZZ]
          | Z | Z | I |~|---|---|---|~| I | Z | Z | @ [ZZI, IZZ]
          | | q0 | q1 | q2 | q3 |~|-|-|-|-|-|~| X1 | 1 | 1 | 1 | 1 |~| Z1 | 1 | 1 | 1 | 1 | @ [XXXX, ZZZZ]
          {"stabilizers": ["XXXX", "ZZZZ"], "k": 2, "observed": ["ZZII"]} @ [XXXX, ZZZZ]
          {"stabilizers": ["XXXX", "ZZZZ"], "products": ["YYYY"], "flips": ["XIII"]} @ [XXXX, ZZZZ]
          """)
  void everyRowIsRead(String text, String checks) {
    assertEquals(checks, read(text));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          {"checks": {"X": [[0, 1, 2, 3]], "z_faces": [[0, 1, 2, 3]]}} @ 'z_faces' may hold the Z
          {"hx": ["1111"], "plaquettes": ["1111"]} @ 'plaquettes' may hold the Z
          [{"pauli": "ZZ", "on": [0, 1]}, {"pauli": "ZZ", "on": [1, 2]}] @ 'on' may list
          {"stabilizers": ["ZZI", "IZZ"], "stabilizer_signs": [1, -1]} @ put the signs
          {"g1": "XZZXI", "g2": "IXQZX", "g3": "XIXZZ"} @ 'g2'
          {"hz": {"rows": [0, 0, 1, 1], "columns": [0, 1, 1, 2]}} @ list the qubits of each check
          {"hz": {"rows": [0, 0, 1, 1], "j": [0, 1, 1, 2]}} @ rows and columns of a sparse matrix
          {"hz_rows": [0, 0, 1, 1], "hz_cols": [0, 1, 1, 2]} @ rows and columns of a sparse matrix
          {"hx": [], "hz": [[0, 1], [0, 2], [1, 0], [1, 2]]} @ row and column of an entry
          {"hx": [], "hz": [[0, 0], [0, 1], [1, 1], [1, 2]]} @ row and column of an entry
          | Name | Pauli |~|-|-|~| g1 | see above |~| g2 | IZZ | @ code:3: expected a letter or bit
          | Hx | Hz |~|---|---|~| 1111 | 1111 | @ code:3: expected a letter or bit in each cell
          | q0 | q1 | q2 |~|-|-|-|~| Z | Z | |~| | Z | Z | @ is empty
          {"x_checks": ["XXXX"], @ not valid JSON
          [{"generators": ["ZZI"]}, {"generators": ["IZZ"]}] @ set key
          X,X,X,X,,~,,X,X,X,X~Z,Z,Z,Z,, @ code:2: a cell of this row is empty
          <table><tr><td>Z<td>Z<td></tr>~<tr><td>&nbsp;<td>Z<td>Z</tr></table> @ is empty
          sign,x0,x1,z0,z1~1,0,0,1,1 @ code:2: expected the sign
          """)
  void whatCannotBeReadIsRefused(String text, String cause) {
    assertContains(error(() -> read(text)), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          Z Z~  Z Z @ only 1 different
          {"stabilizers": ["XXXX"], "extra": {"z": ["ZZZZ"]}} @ under 'extra.z' were ignored
          {"hx": [], "hz": [[0, 2], [2, 4]]} @ no check acts on 2 of the 5 qubits
          The [[5,1,3]] code~XZZXI~IXZZX~XIXZZ @ [[5,1]] code, but its checks were read as a [[5,2]]
          """)
  void anUnlikelyCodeGetsAWarning(String text, String warning) {
    read(text);
    assertContains(warnings.toString(), warning);
  }

  private String read(String text) {
    Arguments arguments = Arguments.defaults().withWarnings(warnings::add);
    return Samples.stabilizer(Samples.utf8(text.replace('~', '\n')), arguments).checks().toString();
  }
}
