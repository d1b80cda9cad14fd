package org.fugax;

import java.util.function.Function;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageFile;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.cubic.EquationOfState;

/** Packages that calculate with a model which no package file names. */
public final class OtherFamilies {
  private OtherFamilies() {}

  /** The package of a file's text, with its cubic replaced. */
  public static PropertyPackage parse(
      String json, Function<EquationOfState, HelmholtzModel> family) {
    PackageDefinition definition = PackageFile.parse(json, "package text");
    return new PropertyPackage(definition, family.apply(definition.eos()));
  }
}
