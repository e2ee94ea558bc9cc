package org.ctqec.observables;

import java.util.List;
import org.ctqec.api.Observable;
import org.ctqec.api.measure.Measurement;
import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.pf4j.Extension;

/** F = (tr T + d·T[I,I]) / (d(d + 1)). */
@Extension
public final class Fidelity implements Observable {
  @Override
  public String name() {
    return "fidelity";
  }

  @Override
  public String summary() {
    return "Fidelity of the logical state, averaged over pure states";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Transfer.READOUT);
  }

  @Override
  public Measurement create(Arguments arguments, Code code) {
    return Transfer.fidelity(
        "Average fidelity", arguments.get(Transfer.READOUT), Transfer.average(code));
  }
}
