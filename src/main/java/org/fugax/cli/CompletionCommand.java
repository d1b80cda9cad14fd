package org.fugax.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print a script that lets bash or zsh complete commands, options and models.",
    footerHeading = "%nExample, for ~/.bashrc or ~/.zshrc:%n",
    footer = "  source <(fugax completion)")
final class CompletionCommand implements Subcommand {
  @Spec CommandSpec spec = CommandSpec.create();

  @Override
  public int run(Terminal terminal) throws IOException {
    String script = AutoComplete.bash("fugax", spec.root().commandLine());
    // Picocli turns the shell's own completion of files off for all arguments that are plain text.
    terminal.out().write(script.replaceAll("(?m)^.*compopt \\+o default\\R", ""));
    return ExitCode.OK;
  }
}
