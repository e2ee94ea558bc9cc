package org.ctqec.cli;

import org.ctqec.host.internal.reference.ComponentHelp;

/** {@code list}: the installed components, and the JAR and version that gave each. */
final class ListCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    invocation.out().print(new ComponentHelp(invocation.catalogWithWarnings()).list());
    return ExitStatus.DONE;
  }
}
