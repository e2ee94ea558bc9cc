package org.ctqec.api;

import org.ctqec.api.model.Code;
import org.ctqec.api.model.Lindbladian;
import org.ctqec.api.parameter.Arguments;

/** Extension point: describes N, or one summand of it. */
public interface NoiseModel extends Component {
  /** Describes the noise on the sites of this code, or throws {@link InputException}. */
  Lindbladian create(Arguments arguments, Code code);
}
