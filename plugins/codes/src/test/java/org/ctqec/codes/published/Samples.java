package org.ctqec.codes.published;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ctqec.api.InputException;
import org.ctqec.api.Location;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.InputFile;

/** Two codes in every form, and the means to load them. */
final class Samples {
  static final String FIVE_QUBIT = "[XZZXI, IXZZX, XIXZZ, ZXIXZ]";

  /** The [[5,1,2]] surface code. Its Hx and Hz differ, so a swap would show. */
  static final String PLANAR = "[XXXII, IIXXX, ZIZZI, IZZIZ]";

  static final String BITS = "1001001100\n0100100110\n1010000011\n0101010001\n";
  static final String HZ = "1 0 1 1 0\n0 1 1 0 1\n";

  static final String HX_BY_COLUMNS =
      "5 2\n2 3\n1 1 2 1 1\n3 3\n1 0\n1 0\n1 2\n2 0\n2 0\n1 2 3\n3 4 5\n";
  static final String HX_BY_ROWS = "2 5\n3 2\n3 3 \n1 1 2 1 1 \n1 2 3\n3 4 5\n1\n1\n1 2\n2\n2\n";

  private Samples() {}

  static List<String> fiveQubit() {
    String spaced = BITS.replaceAll("(?<=\\d)(?=\\d)", " ");
    String rows = spaced.strip().replaceAll("(?m)^.+$", "[$0]");
    String list = "[" + rows.replace(' ', ',').replace("\n", ",\n") + "]";
    String page =
"""
<HTML><HEAD><TITLE>Quantum codes</TITLE><style>td {margin: 0 0 0 0}</style></HEAD>
<BODY><H1>Bounds on [[5,1]]<sub>2</sub></H1>
<TABLE><TR><TD>lower bound:</TD><TD>3</TD></TR><TR><TD>upper bound:</TD><TD>3</TD></TR></TABLE>
<PRE>Construction of a [[5,1,3]] quantum code:
[1]:  [[5, 1, 3]] quantum code over GF(2^2)
     Construction from a stored generator matrix

    stabilizer matrix:

%s

last modified: 2010-10-01
</PRE><HR>
<H2>Notes</H2>
<UL><LI>Codes were built with MAGMA.
<LI>For n&gt;100, the bounds are weak (and need not be monotone in k).</UL>
<A HREF="index.html">Home</A> | Last change: 10.01.2011
</BODY></HTML>
"""
            .formatted(rows.replaceAll("(?m)^(.{10}) ", "      $1|"));
    return List.of(
        "XZZXI\nIXZZX\nXIXZZ\nZXIXZ",
        "+XZZX_\n+_XZZX\n+X_XZZ\n+ZX_XZ\n",
        "xzzxi ixzzx xixzz zxixz",
        "stabilizers: [XZZXI IXZZX XIXZZ ZXIXZ]",
        "n: 5\ng1: XZZXI\nsecond: IXZZX\nthird: XIXZZ\ng4: ZXIXZ",
        "X Z Z X .\n. X Z Z X\nX . X Z Z\nZ X . X Z\n",
        "X,Z,Z,X,I\nI,X,Z,Z,X\nX,I,X,Z,Z\nZ,X,I,X,Z\n",
        "X⊗Z⊗Z⊗X⊗I\nIXZ ZX\nXIXZZ\nZXIXZ",
        "stabilizers = ['XZZXI', 'IXZZX',\n  \"XIXZZ\", “ZXIXZ”]",
        "[stim.PauliString(\"+XZZX_\"), stim.PauliString(\"+_XZZX\"),\nPauli('XIXZZ'), ZXIXZ]",
        "---\nThe five-qubit code\n[[5,1,3]]\nn = 5\ng1 = XZZXI # first\nS_2: IXZZX\n3. XIXZZ\ng4 ZXIXZ",
        "{\"n\": 5, \"k\": 1, \"d\": 3, \"notes\": \"XX 101\",\n\"stabilizers\": [\"XZZXI\", \"IXZZX\", \"XIXZZ\", \"ZXIXZ\"]}",
        "name: five\ngenerators:\n  - XZZXI\n  - IXZZX\n  - XIXZZ\n  - +ZXIXZ\nreferences: [1996]\n",
        "{\"code\": {\"H\": " + list + "}, \"n\": 5}",
"""
{"checks": {"S": [{"X": [0, 3], "Z": [1, 2]}, {"x": [0, 1, 0, 0, 1], "z": "00110"},
  {"paulis": "XXZZ", "qubits": [0, 2, 3, 4]}, {"0": "Z", "1": "X", "3": "X", "4": "Z"}]}}
""",
        "X & Z & Z & X & I \\\\\nI & X & Z & Z & X \\\\\nX & I & X & Z & Z \\\\\nZ & X & I & X & Z",
"""
\\begin{table}[h]
\\begin{tabular}{c|ccccc}
 & 1 & 2 & 3 & 4 & 5 \\\\ \\hline
$g_1$ & $X$ & $Z$ & $Z$ & $X$ & $I$ \\\\ $g_2$ & I & X & Z & Z & X \\\\ % two rows
$g_3$ & $\\sigma_x$ & $\\mathbb{1}$ & X
  & Z & Z \\\\
$g_{4}$ & Z & X & I & X & Z
\\end{tabular}
\\caption{The five-qubit code}
\\end{table}
""",
        "H = \\left(\\begin{array}{ccccc|ccccc}\n"
            + spaced.replace(" ", " & ").replace("\n", " \\\\\n")
            + "\\end{array}\\right).",
        ",0,1,2,3,4,5,6,7,8,9\n" + indexed(spaced.replace(' ', ','), ","),
        "   0 1 2 3 4 5 6 7 8 9\n" + indexed(spaced, "  "),
        "0,1,2,3,4,5,6,7,8,9\n" + spaced.replace(' ', ','),
        "x0,x1,x2,x3,x4,z0,z1,z2,z3,z4\n" + spaced.replace(' ', ','),
        "| Name | Pauli |\n|---|---|\n| g1 | XZZXI |\n| g2 | IXZZX |\n| g3 | XIXZZ |\n| g4 | ZXIXZ |\n",
        ",0\n0,XZZXI\n1,IXZZX\n2,XIXZZ\n3,ZXIXZ\n",
        BITS + "\nRemarks\n\nThe distance is 3.\n",
        BITS
            + "\nOne logical operator of least weight is ZIXXI; see also the preprint 1110.1001.\n",
        page,
        page.replaceAll("<[^>]*>", ""),
        "X0Z1Z2X3\nX1*Z2*Z3*X4\nX_0 X_2 Z_{3} Z₄\nZ0,X1,X3,Z4",
        BITS,
        "4 10\n" + spaced,
        "```text\n" + spaced + "```",
        BITS.replaceAll("(?<=\\d)(?=\\d)", ","),
        "sep=;\n" + BITS.replaceAll("(?<=\\d)(?=\\d)", ";"),
        spaced.replace(' ', '\t'),
        spaced.replaceAll("\\d", "$0.000000000000000000e+00"),
        spaced.replace("\n", "\n\n"),
        BITS.replaceAll("(?m)^\\d{5}", "$0|"),
        "# X checks\n10010|01100\n01001|00110\n# Z checks\n10100|00011\n01010|10001",
        list,
        list.replace(",", ",\n"),
        list.replace("1", "True").replace("0", "False"),
        list.replace('[', '{').replace(']', '}'),
        "H = np.array(" + list + ", dtype=np.uint8)",
        "[" + rows.replaceAll("\\d", "$0.").replace("0. 0. 1.", "0.\n  0. 1.") + "]",
        "[" + spaced.strip().replace("\n", "; ") + "]",
        "[" + spaced.strip().replace(' ', ',').replace('\n', ';') + "] # 5 qubits",
        "H: [" + spaced.strip().replace(' ', ',').replace('\n', ';') + "]",
        "[" + spaced.strip().replace(' ', ',').replace("\n", ", // 2 halves\n") + "]",
        "Construction of a [[5,1,3]] quantum code:\n[1]:  [[5, 1, 3]] quantum code over GF(2^2)\n"
            + "     cyclic code with generating polynomial x^2 + w*x + 1\n\n    stabilizer matrix:\n\n"
            + rows.replaceAll("(?m)^(.{10}) ", "      $1|")
            + "\n\nlast modified: 2006-04-03\n",
        """
        %%MatrixMarket matrix coordinate complex general
        % X + iZ
        4 5 16
        1 1 1 0
        1 2 0 1
        1 3 0 1
        1 4 1 0
        2 2 1 0
        2 3 0 1
        2 4 0 1
        2 5 1 0
        3 1 1 0
        3 3 1 0
        3 4 0 1
        3 5 0 1
        4 1 0 1
        4 2 1 0
        4 4 1 0
        4 5 0 1
        """);
  }

  /** Each line after its number, as pandas writes an index. */
  private static String indexed(String lines, String separator) {
    List<String> rows = lines.lines().toList();
    return IntStream.range(0, rows.size())
        .mapToObj(i -> i + separator + rows.get(i) + "\n")
        .collect(Collectors.joining());
  }

  /** The [[4,2,2]] code with the logical operators IXIX, IIXX, ZZII and ZIZI. */
  static List<String> withLogicals() {
    return List.of(
        "XXXX\nZZZZ\nLogical X:\nIXIX\nIIXX\nLogical Z:\nZZII\nZIZI\n",
        "stabilizers: [XXXX, ZZZZ]\nlogicals: {X: [IXIX, IIXX], Z: [ZZII, ZIZI]}",
        "{\"stabilizers\": [\"XXXX\", \"ZZZZ\"], \"logical_ops\": [\"IXIX\", \"ZZII\", \"IIXX\", \"ZIZI\"]}",
        "{\"hx\": [\"1111\"], \"hz\": [\"1111\"], \"lx\": [[1, 3], [2, 3]], \"lz\": [\"1100\", \"1010\"]}",
        "X & X & X & X \\\\\nZ & Z & Z & Z \\\\ \\hline\n\\bar{X}_1 & I & X & I & X \\\\\n\\bar{X}_2 & I & I & X & X \\\\\n"
            + "\\bar{Z}_1 & Z & Z & I & I \\\\\n\\bar{Z}_2 & Z & I & Z & I");
  }

  static List<String> planar() {
    return List.of(
        "{\"H_X\": [\"11100\", \"00111\"], \"H_Z\": [\"10110\", \"01101\"]}",
        "{\"n\": 5, \"k\": 1, \"checks\": {\"Z\": [[0, 2, 3], [1, 2, 4]], \"X\": [[0, 1, 2], [2, 3, 4]]},\n\"distance\": {\"X\": {\"witness\": [0, 3]}}}",
        "{\"n\": 5.0, \"hx\": [[1.0, 2.0, 3.0], [3.0, 4.0, 5.0]], \"hz\": [[1, 3, 4], [2, 3, 5]]}",
        "{\"hx\": \"[[1,1,1,0,0],[0,0,1,1,1]]\", \"hz_mat\": [\"10110\", \"01101\"]}",
        "n: 5\nhx:\n- [1, 2, 3]\n- [3, 4, 5]\nhz:\n- [1, 3, 4]\n- [2, 3, 5]\n",
        "hx: |\n  11100\n  00111\nhz:\n  - 10110\n  - 01101\n",
        "{'hx': [[True, True, True, False, False], [0, 0, 1.0, 1, 1],], 'hz': ['1 0 1 1 0', '0 1 1 0 1']}",
"""
{"stabilizers": [{"type": "X", "qubits": [0, 1, 2]}, {"pauli": "IIXXX"},
  {"type": "Z", "qubits": [0, 2, 3]}, {"type": "Z", "qubits": [1, 2, 4]}]}
""",
        "H_X = \\begin{pmatrix} 1&1&1&0&0 \\\\ 0&0&1&1&1 \\end{pmatrix}\nH_Z = \\begin{pmatrix} 1&0&1&1&0 \\\\ 0&1&1&0&1 \\end{pmatrix}",
        ",q0,q1,q2,q3,q4\nX0,1,1,1,0,0\nX1,0,0,1,1,1\nZ0,1,0,1,1,0\nZ1,0,1,1,0,1\n",
        "[[1 1 1 0 0]\n [0 0 1 1 1]]\n\n[[1 0 1 1 0]\n [0 1 1 0 1]]\n",
        "11100\n00111\n\n10110\n01101\n",
        "Hz:\n10110\n01101\nHx:\n11100\n00111\n",
        "# Z checks\n10110\n01101\n# X checks\n11100\n00111\n",
        "{\"hz\": [[1,0,1,1,0],[0,1,1,0,1]], \"hx\": [[1,1,1,0,0],[0,0,1,1,1]]}");
  }

  static List<String> planarHx() {
    return List.of(
        "1 1 1 0 0\n\n0 0 1 1 1\n",
        HX_BY_COLUMNS,
        HX_BY_ROWS,
        "[\"11100\", \"00111\"]",
        "[[0, 1, 2], [2, 3, 4]]",
        ",0,1,2,3,4\n0,1,1,1,0,0\n1,0,0,1,1,1\n",
        "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\"\n\"1\",1,1,1,0,0\n\"2\",0,0,1,1,1\n",
        "<table><tr><td>1</td><td>1</td><td>1</td><td>0</td><td>0</td></tr>\n<tr><td>0</td><td>0</td><td>1</td><td>1</td><td>1</td></tr></table>",
        "%%MatrixMarket matrix coordinate pattern general\n2 5 6\n1 1\n1 2\n1 3\n2 3\n2 4\n2 5\n",
        """
        %%MatrixMarket matrix coordinate real general
        %
        2 5 7
        1 1 1.0e+00
        1 2 -1
        1 3 1
        2 3 1
        2 4 1
        2 5 1
        2 1 0
        """,
        "%%MatrixMarket matrix array double general\n2 5\n1.0\n0\n1\n0\n1\n1\n0\n1\n0\n1\n",
        "%%MatrixMarket matrix array integer general\n2 5\n1\n0\n1\n0\n1\n1\n0\n1\n0\n1\n");
  }

  /** {@link #BITS} as numpy.save writes it. */
  static byte[] npy(String type, boolean byColumns, int version) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (byColumns ? "True" : "False")
            + ", 'shape': (4, 10), }\n";
    ByteBuffer data = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    data.put("\u0093NUMPY".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) version);
    data.putShort((short) header.length()).put(new byte[version == 1 ? 0 : 2]);
    data.put(header.getBytes(StandardCharsets.US_ASCII));
    data.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < 40; i++) {
      int bit = BITS.replace("\n", "").charAt(byColumns ? i % 4 * 10 + i / 4 : i) - '0';
      switch (type.substring(1)) {
        case "f8" -> data.putDouble(bit);
        case "f4" -> data.putFloat(bit);
        case "i8" -> data.putLong(bit);
        case "i4" -> data.putInt(bit);
        case "u2" -> data.putShort((short) bit);
        default -> data.put((byte) bit);
      }
    }
    return Arrays.copyOf(data.array(), data.position());
  }

  /** An archive that {@code write.py} made. */
  static byte[] resource(String name) {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static StabilizerCode stabilizer(byte[] content, Arguments others) {
    return new Stabilizer().create(others.with(Stabilizer.FILE, new InputFile("code", content)));
  }

  static StabilizerCode stabilizer(String content) {
    return stabilizer(utf8(content), Arguments.defaults());
  }

  static StabilizerCode css(byte[] hx, String hz, Arguments others) {
    return new Css().create(others.with(Css.HX, file("hx", hx)).with(Css.HZ, file("hz", utf8(hz))));
  }

  private static Css.Given file(String name, byte[] content) {
    return new Css.Given(Optional.of(new InputFile(name, content)), List.of());
  }

  /** The message of the input error that the step throws, after its location. */
  static String error(Runnable step) {
    InputException error = assertThrows(InputException.class, step::run);
    return error.location().map(Location::toString).orElse("") + ": " + error.getMessage();
  }

  static void assertContains(String message, String... parts) {
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
