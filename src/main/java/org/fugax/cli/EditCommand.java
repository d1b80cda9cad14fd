package org.fugax.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fugax.editor.Editor;
import org.fugax.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    description = {"Make or change a package in the editor's window.", ""},
    footerHeading = "%nExamples:%n",
    footer = {"  fugax edit", "  fugax edit gas.json", "  fugax edit \"Natural gas\""})
final class EditCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PACKAGE",
      description = {
        "A .json file, which need not exist yet, or a name from \"fugax packages\".",
        "Without one, a new package for your package folder."
      })
  String source = "";

  private final Map<String, String> environment;

  EditCommand(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    Optional<Path> saved = edit();
    String outcome = saved.map(file -> "Saved " + file).orElse("Nothing was changed.");
    terminal.out().write(UserText.printable(outcome) + "\n");
    return ExitCode.OK;
  }

  private Optional<Path> edit() {
    Editor editor = new Editor(environment);
    if (source.isEmpty()) {
      return editor.editNew();
    }
    return PackageArgument.isFile(source)
        ? editor.editFile(Arguments.path(source))
        : editor.editListed(PackagesCommand.find(source, environment));
  }
}
