package org.ctqec.cli;

import org.ctqec.api.InputException;
import org.ctqec.host.internal.plugin.Catalog;
import org.ctqec.host.internal.reference.ComponentHelp;
import org.ctqec.host.internal.reference.ReferencePage;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code describe}: the parameters of one component, or the reference page of all. */
final class DescribeCommand implements Command {
  private final PositionalParamSpec type =
      Options.optional("TYPE", String.class, "A component, or a key such as plots");
  private final OptionSpec markdown =
      Options.flag("--markdown", "Print all components as a Markdown page instead");

  @Override
  public void declare(CommandSpec spec) {
    spec.addPositional(type).addOption(markdown);
  }

  @Override
  public int run(Invocation invocation) {
    String name = type.getValue();
    if ((name == null) != markdown.<Boolean>getValue()) {
      throw new InputException(
          "give either a TYPE, one of those that 'ctqec list' shows, or --markdown for all");
    }
    Catalog catalog = invocation.catalogWithWarnings();
    invocation
        .out()
        .print(name == null ? ReferencePage.of(catalog) : new ComponentHelp(catalog).describe(name));
    return ExitStatus.DONE;
  }
}
