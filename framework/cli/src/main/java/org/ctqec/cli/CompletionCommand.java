package org.ctqec.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** {@code completion}: a script that teaches bash and zsh the commands and their options. */
final class CompletionCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    invocation.out().print(AutoComplete.bash("ctqec", new CommandLine(Commands.wholeSyntax())));
    return ExitStatus.DONE;
  }
}
