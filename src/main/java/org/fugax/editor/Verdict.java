package org.fugax.editor;

import java.util.List;
import java.util.Optional;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageFile;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.error.FugaxException;

/**
 * What the reader of package files makes of a draft: a package's name and equation, or else its
 * problem. It does not keep the definition, whose parsed file is large for a host's small heap.
 */
record Verdict(
    String text,
    Optional<String> name,
    Optional<EquationOfState> eos,
    List<String> warnings,
    Optional<String> problem) {
  private static final String ORIGIN = "draft";

  static Verdict on(PackageDocument draft) {
    String text = draft.text();
    if (draft.compoundCount() == 0) {
      return invalid(text, "Add a compound.");
    }
    try {
      PackageDefinition valid = PackageFile.parse(text, ORIGIN);
      List<String> warnings = valid.warnings().stream().map(Verdict::withoutLine).toList();
      return new Verdict(
          text, Optional.of(valid.name()), Optional.of(valid.eos()), warnings, Optional.empty());
    } catch (FugaxException e) {
      return invalid(text, withoutLine(e.getMessage()));
    }
  }

  private static Verdict invalid(String text, String problem) {
    return new Verdict(text, Optional.empty(), Optional.empty(), List.of(), Optional.of(problem));
  }

  /** Where the model stops holding. */
  List<String> limits() {
    return eos.map(EquationOfState::limits).orElse(List.of());
  }

  /** The user sees no lines. */
  private static String withoutLine(String message) {
    return message.replaceFirst("^" + ORIGIN + ", line \\d+(, compounds >|, compounds:|[,:]) ", "");
  }
}
