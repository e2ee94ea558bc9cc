package org.ctqec.cli;

import java.nio.file.Path;
import java.util.List;
import org.ctqec.api.InputException;
import org.ctqec.host.internal.experiment.CheckedExperiment;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code validate}: makes every check that {@code run} makes before it starts work. */
final class ValidateCommand implements Command {
  private final PositionalParamSpec files = Options.several("FILE", Path.class, "The experiments");

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(files);
  }

  @Override
  public int run(Invocation invocation) {
    int status = ExitStatus.DONE;
    for (Path file : files.<List<Path>>getValue()) {
      try {
        validate(file, invocation);
      } catch (InputException e) {
        status = Failures.report(e, invocation.err(), invocation.options().verbose());
      }
    }
    return status;
  }

  private static void validate(Path file, Invocation invocation) {
    CheckedExperiment experiment = invocation.read(file);
    experiment.warnings().forEach(invocation::warn);
    int points = experiment.points().size();
    invocation.out().println(file + " is valid" + (points > 1 ? ": " + points + " points" : ""));
  }
}
