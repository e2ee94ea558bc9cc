package org.ctqec.cli;

/** {@code completion}: a script that teaches bash and zsh the commands and their options. */
final class CompletionCommand implements Command {
  @Override
  public int run(Invocation invocation) {
    invocation.out().print(Usage.completionScript());
    return ExitStatus.DONE;
  }
}
