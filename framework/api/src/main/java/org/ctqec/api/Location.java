package org.ctqec.api;

/**
 * A place in the user's input.
 *
 * @param source a file's name, or the like of {@code --set}
 * @param line counted from 1; 0 where the source has no lines
 */
public record Location(String source, int line) {
  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
