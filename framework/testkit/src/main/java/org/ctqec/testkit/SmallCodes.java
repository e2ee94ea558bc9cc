package org.ctqec.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;

/** The codes on which components are tried by default. */
final class SmallCodes {
  static final StabilizerCode UNENCODED = code(1);
  static final StabilizerCode THREE_QUBIT = code(3, "ZZI", "IZZ");
  static final StabilizerCode FIVE_QUBIT = code(5, "XZZXI", "IXZZX", "XIXZZ", "ZXIXZ");
  static final StabilizerCode SHOR =
      StabilizerCode.of(
          "ZZIIIIIII",
          "IZZIIIIII",
          "IIIZZIIII",
          "IIIIZZIII",
          "IIIIIIZZI",
          "IIIIIIIZZ",
          "XXXXXXIII",
          "IIIXXXXXX");

  private SmallCodes() {}

  /** X̄ and Z̄ act on every qubit. */
  private static StabilizerCode code(int qubits, String... generators) {
    return StabilizerCode.of(
        qubits,
        Stream.of(generators).map(PauliString::parse).toList(),
        List.of(PauliString.parse("X".repeat(qubits))),
        List.of(PauliString.parse("Z".repeat(qubits))));
  }
}
