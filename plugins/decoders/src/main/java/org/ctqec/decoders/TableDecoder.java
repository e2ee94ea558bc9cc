package org.ctqec.decoders;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ctqec.api.Context;
import org.ctqec.api.Decoder;
import org.ctqec.api.InputException;
import org.ctqec.api.model.Complex;
import org.ctqec.api.model.Decoding;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.PauliString;
import org.ctqec.api.model.Schedule;
import org.ctqec.api.model.StabilizerCode;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.ValueType;
import org.pf4j.Extension;

/** The listed Pauli strings for their own syndromes, and {@link AutoDecoder} for the rest. */
@Extension
public final class TableDecoder implements Decoder {
  static final Parameter<List<Operator>> CORRECTIONS =
      Parameter.of(
          "corrections",
          ValueType.operator().list(),
          "Pauli strings, each applied when its own syndrome is measured");

  @Override
  public String name() {
    return "table";
  }

  @Override
  public String summary() {
    return "The listed corrections for their syndromes, and auto for the rest";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(CORRECTIONS);
  }

  @Override
  public Decoding create(
      Arguments arguments, StabilizerCode code, Lindbladian noise, Schedule schedule, double rate) {
    Map<BitSet, PauliString> listed = new HashMap<>();
    List<Operator> corrections = arguments.get(CORRECTIONS);
    for (int i = 0; i < corrections.size(); i++) {
      try {
        enter(listed, pauli(corrections.get(i), code), code);
      } catch (InputException e) {
        throw arguments.error(CORRECTIONS, i, String.valueOf(e.getMessage()));
      }
    }
    return new Listed(listed, AutoDecoder.decoding(code));
  }

  private static PauliString pauli(Operator operator, StabilizerCode code) {
    Map<PauliString, Complex> terms = operator.requireFits(code.dimensions()).paulis(code.sites());
    if (terms.size() != 1 || Math.abs(terms.values().iterator().next().abs() - 1) > 1e-12) {
      throw new InputException(
          "expected one Pauli string, such as XIIZI or X0*Z3; found " + operator);
    }
    return terms.keySet().iterator().next();
  }

  private static void enter(
      Map<BitSet, PauliString> listed, PauliString pauli, StabilizerCode code) {
    BitSet syndrome = code.syndrome(pauli);
    if (syndrome.isEmpty() && code.logicalClass(pauli) != 0) {
      throw new InputException(
          pauli
              + " is a logical operator: it trips no generator, and would act on undamaged states");
    }
    PauliString earlier = listed.putIfAbsent(syndrome, pauli);
    if (earlier != null && code.logicalClass(earlier) != code.logicalClass(pauli)) {
      throw new InputException(
          pauli
              + " has the same syndrome as "
              + earlier
              + " but a different effect; keep one of them");
    }
  }

  private record Listed(Map<BitSet, PauliString> listed, Decoding rest) implements Decoding {
    @Override
    public StabilizerCode code() {
      return rest.code();
    }

    @Override
    public PauliString correction(BitSet syndrome) {
      PauliString correction = listed.get(syndrome);
      return correction != null ? correction : rest.correction(syndrome);
    }

    @Override
    public int[] logicalClasses(List<BitSet> basis, Context context) {
      int[] classes = rest.logicalClasses(basis, context).clone();
      Span span = new Span();
      basis.forEach(span::add);
      listed.forEach(
          (syndrome, correction) -> {
            int index = span.coordinates(syndrome);
            if (index >= 0) {
              classes[index] = code().logicalClass(correction);
            }
          });
      return classes;
    }
  }
}
