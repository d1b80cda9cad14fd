package org.fugax.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;
import org.fugax.unit.UnitSystem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that picks the units of the results. */
final class UnitsOption {
  @Option(
      names = "--units",
      paramLabel = "SYSTEM",
      order = 60,
      converter = Names.class,
      completionCandidates = Names.class,
      description = "Of the results: si (the default), metric (C, bar) or field (F, psia).")
  UnitSystem system = UnitSystem.SI;

  static final class Names implements ITypeConverter<UnitSystem>, Iterable<String> {
    @Override
    public UnitSystem convert(String name) {
      return Arrays.stream(UnitSystem.values())
          .filter(each -> each.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      UserText.quote(name) + " is not known. Write si, metric or field"));
    }

    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(UnitSystem.values())
          .map(each -> each.name().toLowerCase(Locale.ROOT))
          .iterator();
    }
  }

  void refuseWithJson(boolean json) {
    if (json && system != UnitSystem.SI) {
      throw new InvalidInputException("JSON is always in SI. Leave out --units or --json.");
    }
  }
}
