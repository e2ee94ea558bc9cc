package org.ctqec.host.internal.experiment;

import java.util.List;
import org.ctqec.api.InputException;

/** All the mistakes in an experiment. The message has a line for each: {@code file:line: cause}. */
final class InvalidExperimentException extends InputException {
  private static final long serialVersionUID = 1;

  InvalidExperimentException(List<String> mistakes) {
    super(String.join("\n", mistakes));
  }
}
