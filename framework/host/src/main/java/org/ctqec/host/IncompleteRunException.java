package org.ctqec.host;

import java.util.List;

/** Some points of a run failed. The message has a line for each cause, naming the points. */
public final class IncompleteRunException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Results results;

  IncompleteRunException(List<String> failures, Results results) {
    super(String.join("\n", failures));
    this.results = results;
  }

  /** The results of the points that did not fail. */
  public Results results() {
    return results;
  }
}
