package org.ctqec.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ctqec.api.InputException;
import org.ctqec.host.internal.experiment.Spelling;
import org.ctqec.host.internal.plugin.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The program: finds the command that was asked for, parses its options and runs it. */
public final class Main {
  private final PrintStream out;
  private final PrintStream err;
  private final SharedOptions options = new SharedOptions();

  private Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setOut(utf8(FileDescriptor.out));
    System.setErr(utf8(FileDescriptor.err));
    // By default picocli loads java.sql and java.time, for options that we do not have.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(List.of(arguments), System.out, System.err));
  }

  /** Runs one command line and returns its exit status. */
  static int run(List<String> arguments, PrintStream out, PrintStream err) {
    Main main = new Main(out, err);
    int status;
    try {
      status = main.dispatch(new ArrayList<>(arguments));
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      status = Failures.report(e, err, arguments.contains("--verbose"));
    }
    if (out.checkError() && status == ExitStatus.DONE) {
      err.println("error: could not write to standard output");
      status = ExitStatus.FAILED;
    }
    err.flush();
    return status;
  }

  private static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(
        new BufferedOutputStream(new FileOutputStream(stream)), true, StandardCharsets.UTF_8);
  }

  private int dispatch(List<String> words) throws IOException, InterruptedException {
    int at = 0;
    while (at < words.size() && words.get(at).startsWith("-")) {
      at += options.takesValue(words.get(at)) ? 2 : 1;
    }
    if (at >= words.size()) {
      return withoutCommand(words);
    }
    String word = words.remove(at);
    if (word.equals("help")) {
      words.add("--help");
      return dispatch(words);
    }
    Commands entry = find(word);
    Command command = entry.create();
    if (answersItself(entry.syntax(command, options).name("ctqec " + word), words)) {
      return ExitStatus.DONE;
    }
    options.check();
    configureLogs();
    try (Invocation invocation = new Invocation(out, err, options)) {
      return command.run(invocation);
    }
  }

  private int withoutCommand(List<String> words) {
    CommandSpec whole = Commands.wholeSyntax();
    if (answersItself(whole, words)) {
      return ExitStatus.DONE;
    }
    err.print(new CommandLine(whole).getUsageMessage(Ansi.OFF));
    return ExitStatus.WRONG_INPUT;
  }

  private static Commands find(String word) {
    List<String> known = new ArrayList<>();
    for (Commands entry : Commands.values()) {
      if (entry.word().equals(word)) {
        return entry;
      }
      known.add(entry.word());
    }
    throw new InputException(
        "unknown command '" + word + "'; " + Spelling.advice(word, known));
  }

  /** Parses the words, and returns true if they ask for help or the version, now printed. */
  private boolean answersItself(CommandSpec syntax, List<String> words) {
    CommandLine parser = new CommandLine(syntax).setExpandAtFiles(false);
    parser.setInterpolateVariables(false);
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new InputException(e.getMessage() + advice(e, syntax));
    }
    if (parsed.isUsageHelpRequested()) {
      out.print(parser.getUsageMessage(Ansi.OFF));
    } else if (parsed.isVersionHelpRequested()) {
      out.println("ctqec " + Installation.VERSION);
    }
    return parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
  }

  private static String advice(ParameterException mistake, CommandSpec syntax) {
    if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> similar = unmatched.getSuggestions();
      if (!similar.isEmpty()) {
        return "; did you mean " + String.join(" or ", similar) + "?";
      }
    }
    return "; see '" + syntax.name() + " --help'";
  }

  /** Must precede the first logger. PF4J is silent because the host words its failures itself. */
  private void configureLogs() {
    String prefix = "org.slf4j.simpleLogger.";
    String level = options.verbose() ? "debug" : options.quiet() ? "error" : "warn";
    System.setProperty(prefix + "defaultLogLevel", level);
    System.setProperty(prefix + "log.org.pf4j", options.verbose() ? "info" : "off");
    System.setProperty(prefix + "showThreadName", "false");
    System.setProperty(prefix + "showShortLogName", "true");
  }
}
