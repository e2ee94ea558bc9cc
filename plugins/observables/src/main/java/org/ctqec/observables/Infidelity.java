package org.ctqec.observables;

import java.util.List;
import org.ctqec.api.Observable;
import org.ctqec.api.capability.Readout;
import org.ctqec.api.measure.Measurement;
import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.pf4j.Extension;

/** 1 − F, summed from the losses 1 − T[a,a]. */
@Extension
public final class Infidelity implements Observable {
  @Override
  public String name() {
    return "infidelity";
  }

  @Override
  public String summary() {
    return "1 − fidelity, with all its digits however small it is";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Transfer.READOUT);
  }

  @Override
  public Measurement create(Arguments arguments, Code code) {
    Readout readout = arguments.get(Transfer.READOUT);
    return Transfer.infidelity(
        Transfer.title("Infidelity", readout), readout, Transfer.average(code));
  }
}
