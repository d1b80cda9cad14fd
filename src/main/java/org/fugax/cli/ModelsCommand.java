package org.fugax.cli;

import java.io.IOException;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.table.TextTable;
import picocli.CommandLine.Command;

@Command(
    name = "models",
    description = {"List the equations of state and the alpha functions.", ""},
    footerHeading = "%nExample:%n",
    footer = "  fugax models")
final class ModelsCommand implements Subcommand {

  @Override
  public int run(Terminal terminal) throws IOException {
    TextTable models = new TextTable("ll");
    models.add("Model", "Description and source");
    for (Model model : Models.all()) {
      boolean isDefault = model.id().equals(Models.DEFAULT_ID);
      models.add(model.id(), model.description() + (isDefault ? " (default)" : ""));
      models.add("", "  " + model.source());
    }
    models.add(Models.UW_ID, "Any two-parameter cubic, from the \"u\" and \"w\" of a package file");
    TextTable alphas = new TextTable("ll");
    alphas.add("Alpha function", "Parameters");
    for (AlphaFunction function : AlphaFunction.values()) {
      alphas.add(function.id(), String.join(", ", function.parameterNames()));
    }
    terminal.out().write(models.render() + "\n" + alphas.render());
    return ExitCode.OK;
  }
}
