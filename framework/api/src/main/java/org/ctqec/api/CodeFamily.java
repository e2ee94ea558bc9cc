package org.ctqec.api;

import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;

/** Extension point: makes the {@code code} of an experiment. */
public interface CodeFamily extends Component {
  /** Makes the code, or throws {@link InputException}. */
  Code create(Arguments arguments);
}
