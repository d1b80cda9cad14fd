package org.fugax.capeopen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.text.AtomicFile;

/** All that one flash depends on, so that it can be solved here or repeated on a command line. */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
record FlashJob(
    PropertyPackage thermo,
    EquilibriumRequest request,
    double firstValue,
    double secondValue,
    Set<PhaseKind> allowed,
    double[] feed) {

  /** What cmd, PowerShell and sh all leave alone between double quotes. */
  private static final String PLAIN_NAME = "[A-Za-z0-9(][A-Za-z0-9 ,.+()'_-]*";

  private static final String PLAIN_PATH = "[^\"%!$`\\p{Cntrl}\\p{Pi}\\p{Pf}\u201e]*";

  FlashResult solve() {
    Specification specification =
        Specification.of(
                request.first().variable(), firstValue, request.second().variable(), secondValue)
            .withPhases(allowed);
    return thermo.flash(
        request.branch().map(specification::withBranch).orElse(specification), feed);
  }

  FlashJob withLiquidsOnly() {
    Set<PhaseKind> liquids = EnumSet.of(PhaseKind.LIQUID, PhaseKind.LIQUID2);
    return new FlashJob(thermo, request, firstValue, secondValue, liquids, feed);
  }

  /** Writes the package into the folder. A name that a shell would act on gives way to a number. */
  String command(Path folder) throws IOException {
    String json = thermo.toJson();
    StringBuilder rest = new StringBuilder();
    for (int i = 0; i < feed.length; i++) {
      String name = thermo.components().get(i).name();
      if (!name.matches(PLAIN_NAME)) {
        String quoted = '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"';
        name = "compound number " + (i + 1);
        json = json.replace(quoted, '"' + name + '"');
      }
      if (feed[i] != 0) {
        rest.append(" \"").append(name).append('=').append(feed[i]).append('"');
      }
    }
    request
        .branch()
        .ifPresent(
            branch -> rest.append(" --branch ").append(branch.name().toLowerCase(Locale.ROOT)));
    if (allowed.size() < PhaseKind.values().length) {
      rest.append(
          allowed.stream()
              .map(PhaseKind::label)
              .collect(Collectors.joining(",", " --allow \"", "\"")));
    }
    // Last, so that a line which the log has cut short is refused and not solved as another.
    rest.append(option(request.first().variable(), firstValue));
    rest.append(option(request.second().variable(), secondValue));

    Path file = folder.resolve("package-" + Integer.toHexString(json.hashCode()) + ".json");
    Files.createDirectories(folder);
    AtomicFile.write(file, json.getBytes(UTF_8));
    Path shown = file.toString().matches(PLAIN_PATH) ? file : folder.relativize(file);
    return "fugax flash \"" + shown + '"' + rest;
  }

  private static String option(Variable variable, double value) {
    return switch (variable) {
      case TEMPERATURE -> " -T " + value + "K";
      case PRESSURE -> " -P " + value + "Pa";
      case ENTHALPY -> " -H " + value;
      case ENTROPY -> " -S " + value;
      case INTERNAL_ENERGY -> " -U " + value;
      case VOLUME -> " -V " + value;
      case VAPOR_FRACTION -> " --VF " + value;
      case MASS_VAPOR_FRACTION -> " --MVF " + value;
    };
  }
}
