package org.ctqec.codes;

import java.util.List;
import org.ctqec.api.CodeFamily;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.pf4j.Extension;

/** Four cyclic shifts of XZZXI; X̄ = XXXXX, Z̄ = ZZZZZ. */
@Extension
public final class FiveQubit implements CodeFamily {
  @Override
  public String name() {
    return "five-qubit";
  }

  @Override
  public String summary() {
    return "The perfect [[5,1,3]] code: XZZXI and its cyclic shifts";
  }

  @Override
  public StabilizerCode create(Arguments arguments) {
    return StabilizerCode.of(
        5,
        List.of(
            PauliString.parse("XZZXI"),
            PauliString.parse("IXZZX"),
            PauliString.parse("XIXZZ"),
            PauliString.parse("ZXIXZ")),
        List.of(PauliString.parse("XXXXX")),
        List.of(PauliString.parse("ZZZZZ")));
  }
}
