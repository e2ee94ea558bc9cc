package org.ctqec.noise;

import java.util.ArrayList;
import java.util.List;
import org.ctqec.api.model.Code;
import org.ctqec.api.model.Jump;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.model.Operator;
import org.ctqec.api.model.SiteOperator;
import org.ctqec.api.parameter.Arguments;
import org.ctqec.api.parameter.Parameter;
import org.ctqec.api.parameter.PerSite;
import org.ctqec.api.parameter.ValueType;

/** Builds the same jump on every site, each at its own rate. */
final class SiteJumps {
  private SiteJumps() {}

  /** Declares a rate that is one number or one per site. */
  static Parameter<PerSite> rate(String name, String help) {
    return Parameter.of(name, PerSite.of(ValueType.nonNegative()), help);
  }

  static List<Double> values(Arguments arguments, Parameter<PerSite> parameter, Code code) {
    PerSite given = arguments.get(parameter);
    return arguments.blame(parameter, () -> given.on(code.sites()));
  }

  /** The jump on each site, at that site's rate times {@code share}. */
  static Lindbladian of(SiteOperator jump, List<Double> rates, double share, Code code) {
    List<Integer> dimensions = code.dimensions();
    List<Jump> jumps = new ArrayList<>();
    for (int site = 0; site < rates.size(); site++) {
      if (rates.get(site) > 0) {
        jumps.add(
            new Jump(Operator.of(jump, site).requireFits(dimensions), rates.get(site) * share));
      }
    }
    return Lindbladian.of(jumps);
  }
}
