package org.ctqec.api;

import org.ctqec.api.measure.Measurement;
import org.ctqec.api.model.Code;
import org.ctqec.api.parameter.Arguments;

/**
 * Extension point: turns solutions into table rows. The host gives every observable its {@code
 * label}.
 */
public interface Observable extends Component {
  /** Fixes what is measured on this code, or throws {@link InputException}. */
  Measurement create(Arguments arguments, Code code);
}
