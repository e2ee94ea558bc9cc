package org.ctqec.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ctqec.api.InputException;
import org.ctqec.host.internal.experiment.Labels;
import org.ctqec.host.internal.run.RunPlan;
import org.ctqec.host.internal.store.Shard;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code run}: an experiment, one shard of it, or every experiment in a folder. */
final class RunCommand implements Command {
  private final PositionalParamSpec source =
      Options.required("FILE", Path.class, "An experiment, or a folder of them");
  private final OptionSpec out =
      Options.value("--out", "DIR", Path.class, "The result folder (default: results/<name>)");
  private final OptionSpec overwrite =
      Options.flag("--overwrite", "Compute everything again, even what the folder holds");
  private final OptionSpec shard =
      Options.value("--shard", "I/N", String.class, "Do part I of N, for 'ctqec merge' to finish");

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(source).addOption(out).addOption(overwrite).addOption(shard);
  }

  /** Where results go unless {@code --out} says otherwise. */
  static Path defaultFolder(String name) {
    return Path.of("results", Labels.fileName(name));
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    Path file = source.getValue();
    Optional<Path> folder = Optional.ofNullable(out.getValue());
    String part = shard.getValue();
    Runs runs = new Runs(invocation, overwrite.<Boolean>getValue());
    if (Files.isDirectory(file)) {
      if (part != null) {
        throw new InputException("--shard divides one experiment, and " + file + " is a folder");
      }
      return new ExperimentFolder(invocation, runs).run(file, folder);
    }
    Shard chosen = part == null ? null : Shard.parse(part);
    long started = System.nanoTime();
    RunPlan plan = RunPlan.of(invocation.read(file), invocation.catalog());
    Path target = folder.isPresent() ? folder.get() : defaultFolder(plan.experiment().name());
    return chosen == null
        ? runs.whole(plan, target, List.of(), started).status()
        : runs.shard(plan, target, chosen, file);
  }
}
