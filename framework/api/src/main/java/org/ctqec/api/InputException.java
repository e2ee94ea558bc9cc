package org.ctqec.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The input is wrong or past a limit. The user sees the message, with no stack trace and exit
 * status 2. Without a location of its own, it is placed at the component that threw it.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Location location;

  public InputException(String message) {
    this(null, message);
  }

  public InputException(@Nullable Location location, String message) {
    super(message);
    this.location = location;
  }

  /** Where the mistake is, if known. The message does not repeat it. */
  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }
}
