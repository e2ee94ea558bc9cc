package org.ctqec.cli;

import picocli.CommandLine.Model.CommandSpec;

/** The subcommands, in the order of the help. Only the one that is asked for is loaded. */
enum Commands {
  RUN("run", "Run an experiment, or every one in a folder"),
  VALIDATE("validate", "Check experiments without running them"),
  INSPECT("inspect", "Show an experiment's codes, and what a run would take"),
  LIST("list", "List the installed components"),
  DESCRIBE("describe", "Show the parameters of a component"),
  SCHEMA("schema", "Print the JSON Schema of experiments, for editors"),
  INIT("init", "Write a commented experiment to start from"),
  MERGE("merge", "Join the shards of a run, and write its results"),
  SUBMIT("submit", "Run an experiment on Slurm, as a job array and a merge"),
  NEW_PLUGIN("new-plugin", "Write a Maven project for a plugin of your own"),
  COMPLETION("completion", "Print a completion script for bash and zsh");

  private final String word;
  private final String summary;

  Commands(String word, String summary) {
    this.word = word;
    this.summary = summary;
  }

  String word() {
    return word;
  }

  Command create() {
    return switch (this) {
      case RUN -> new RunCommand();
      case VALIDATE -> new ValidateCommand();
      case INSPECT -> new InspectCommand();
      case LIST -> new ListCommand();
      case DESCRIBE -> new DescribeCommand();
      case SCHEMA -> new SchemaCommand();
      case INIT -> new InitCommand();
      case MERGE -> new MergeCommand();
      case SUBMIT -> new SubmitCommand();
      case NEW_PLUGIN -> new NewPluginCommand();
      case COMPLETION -> new CompletionCommand();
    };
  }

  /** The syntax of this command, whose parsed values go to {@code command} and {@code shared}. */
  CommandSpec syntax(Command command, SharedOptions shared) {
    CommandSpec spec = CommandSpec.create().name(word);
    spec.usageMessage().description(summary + ".").sortOptions(false).abbreviateSynopsis(true);
    command.declare(spec);
    shared.declare(spec);
    return spec;
  }

  /** The syntax of the whole program, for help and completion. */
  static CommandSpec wholeSyntax() {
    CommandSpec root = CommandSpec.create().name("ctqec");
    root.usageMessage()
        .customSynopsis("ctqec COMMAND [OPTIONS]")
        .description("Simulates continuous-time quantum error correction.")
        .sortOptions(false)
        .footer("", "'ctqec COMMAND --help' gives the options of a command.");
    new SharedOptions().declare(root);
    for (Commands entry : values()) {
      root.addSubcommand(entry.word, entry.syntax(entry.create(), new SharedOptions()));
    }
    return root;
  }
}
