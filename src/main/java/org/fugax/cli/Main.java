package org.fugax.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fugax.editor.Editor;
import org.fugax.fit.DataSets;
import org.fugax.text.FileErrors;
import org.fugax.text.Suggestions;
import org.fugax.text.UserText;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs a subcommand, and turns every failure into one message. */
@Command(
    name = "fugax",
    description = "Phase equilibrium and properties of fluids from cubic equations of state.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax flash methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar",
      "  fugax batch samples/lng.json samples/lng.csv -o results.csv",
      "  fugax flash --help",
      "",
      "Exit codes: 0 all went well, 1 some state had no answer, 2 bad input."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("edit")) {
      System.setProperty(Editor.OWN_JVM, "true");
    } else {
      // Charts are drawn to files, even where DISPLAY names a screen that cannot be reached.
      System.setProperty("java.awt.headless", "true");
    }
    // System.out would hide a closed pipe or a full disk.
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(Terminal.of(System.in, out, System.err).ofThisProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      try {
        return execute(terminal, withHelpAsOption(args));
      } finally {
        terminal.out().flush();
      }
    } catch (ParameterException e) {
      terminal.error(explain(e));
      return ExitCode.BAD_INPUT;
    } catch (IOException e) {
      return outputFailed(terminal, e);
    } catch (UncheckedIOException e) {
      return outputFailed(terminal, Objects.requireNonNull(e.getCause()));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.error(Terminal.explain(e));
      return ExitCode.of(e);
    }
  }

  /** "fugax help flash" is "fugax flash --help". */
  private static String[] withHelpAsOption(String... args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  /** Only the one that is named, if it will do: picocli takes a while to study a command. */
  private static List<Subcommand> commandsFor(String... args) {
    List<Subcommand> all =
        List.of(
            new FlashCommand(),
            new BatchCommand(),
            new EnvelopeCommand(),
            new CriticalCommand(),
            new BinaryCommand(),
            new CompareCommand(),
            new CharacterizeCommand(),
            new CompoundsCommand(),
            new ModelsCommand(),
            new KijCommand(),
            new PackagesCommand(System.getenv()),
            new EditCommand(System.getenv()),
            new FitCommand(DataSets::database),
            new ConsistencyCommand(),
            new ValidateCommand(),
            new UwMapCommand(),
            new DoctorCommand(System.getenv()),
            new SchemaCommand(),
            new CompletionCommand());
    for (Subcommand command : all) {
      if (args.length > 0
          && command.getClass().getAnnotation(Command.class).name().equals(args[0])
          && !(command instanceof CompletionCommand)) {
        return List.of(command);
      }
    }
    return all;
  }

  private static int execute(Terminal terminal, String... args) throws IOException {
    CommandLine root = new CommandLine(new Main());
    commandsFor(args).forEach(root::addSubcommand);
    root.setExpandAtFiles(false);
    ParseResult parsed = root.parseArgs(args);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine chosen = last.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      String version = Main.class.getPackage().getImplementationVersion();
      terminal.out().write("fugax " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
      return ExitCode.OK;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      terminal.out().write(chosen.getUsageMessage(Ansi.OFF));
      return ExitCode.OK;
    }
    if (chosen.getCommand() instanceof Subcommand command) {
      return command.run(terminal);
    }
    root.usage(terminal.err(), Ansi.OFF);
    return ExitCode.BAD_INPUT;
  }

  private static String explain(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String message = Objects.requireNonNullElse(e.getMessage(), "the arguments are not valid");
    if (e instanceof UnmatchedArgumentException unmatched) {
      message = explainUnmatched(unmatched.getUnmatched().get(0), command);
    }
    String end = message.endsWith("?") || message.endsWith(".") ? "" : ".";
    return message + end + " See: " + command.getCommandSpec().qualifiedName() + " --help";
  }

  private static String explainUnmatched(String argument, CommandLine command) {
    boolean isOption = argument.startsWith("-");
    Set<String> known =
        isOption
            ? command.getCommandSpec().optionsMap().keySet()
            : command.getSubcommands().keySet();
    String quoted = UserText.quote(argument);
    if (known.isEmpty()) {
      return quoted + " is one argument too many. Put a name that has spaces in quotes.";
    }
    String suggestion =
        Suggestions.nearest(argument, known)
            .filter(near -> Suggestions.distance(argument, near) <= argument.length() / 3)
            .map(near -> " Did you mean " + near + "?")
            .orElse("");
    return "unknown " + (isOption ? "option " : "command ") + quoted + "." + suggestion;
  }

  /** Commands report their own files, so what is left is standard output. */
  private static int outputFailed(Terminal terminal, IOException e) {
    if (isClosedPipe(e)) {
      return ExitCode.CLOSED_PIPE;
    }
    terminal.error(FileErrors.cannotWrite("standard output", e).getMessage());
    return ExitCode.BAD_INPUT;
  }

  /** Java tells it only by the system's words, in the user's language, so this provokes them. */
  private static boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("pipe")) {
      return true;
    }
    if (File.separatorChar == '\\') {
      return false; // On Windows Java's pipe is a socket, whose words are others.
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return message.equals(closed.getMessage());
    }
  }
}
