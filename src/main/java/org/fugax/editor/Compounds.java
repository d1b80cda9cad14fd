package org.fugax.editor;

import static org.fugax.definition.PackageKey.COMPOUND_NAME;
import static org.fugax.text.UserText.quote;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/**
 * What the database says of a draft's compounds, and the changes that must ask it. One that makes
 * no sense throws InvalidInputException.
 */
record Compounds(PackageDocument draft) {
  /** As in the package, where a CAS number gives way to the database's name. */
  String name(int index) {
    String written = writtenName(index);
    return known(index)
        .filter(compound -> compound.cas().equals(Optional.of(written)))
        .map(Compound::name)
        .orElse(written);
  }

  private String writtenName(int index) {
    return UserText.trim(Cells.show(draft.get(index, COMPOUND_NAME)));
  }

  /** What today's database has under this compound's name. A cut takes nothing from there. */
  Optional<Compound> known(int index) {
    return usesDatabase() && !CompoundSheet.isCut(draft, index)
        ? CompoundDatabase.find(writtenName(index))
        : Optional.empty();
  }

  boolean usesDatabase() {
    return draft.get(PackageKey.DATABASE).isEmpty() || draft.isOn(PackageKey.DATABASE);
  }

  /** By the name here, or any that the database has. */
  OptionalInt indexOf(String name) {
    int size = draft.compoundCount();
    OptionalInt named =
        IntStream.range(0, size).filter(i -> writtenName(i).equalsIgnoreCase(name)).findFirst();
    Optional<Compound> wanted = CompoundDatabase.find(name);
    return named.isPresent() || wanted.isEmpty()
        ? named
        : IntStream.range(0, size)
            .filter(i -> known(i).filter(wanted.get()::isSameSubstance).isPresent())
            .findFirst();
  }

  PackageDocument add(Compound compound) {
    refuseIfListed(compound.name(), -1);
    PackageDocument next = draft.plusCompound(compound.name());
    for (Map.Entry<PackageKey, Constant> key : CompoundSheet.CONSTANTS) {
      OptionalDouble value = compound.get(key.getValue());
      if (value.isPresent() && !usesDatabase()) {
        Json number = Json.of(value.getAsDouble());
        next = next.withCompound(draft.compoundCount(), key.getKey(), Optional.of(number));
      }
    }
    return next;
  }

  /** A compound of the user's own, which still lacks its constants. */
  PackageDocument addOwn() {
    int number = 1;
    while (indexOf("Pseudo " + number).isPresent()) {
      number++;
    }
    return draft.plusCompound("Pseudo " + number);
  }

  PackageDocument rename(int index, String name) {
    Json text =
        Cells.text(name).orElseThrow(() -> new InvalidInputException("A compound needs a name."));
    refuseIfListed(text.asText(), index);
    return draft.withCompound(index, COMPOUND_NAME, Optional.of(text));
  }

  private void refuseIfListed(String name, int except) {
    int listed = indexOf(name).orElse(except);
    if (listed != except) {
      throw new InvalidInputException(quote(name(listed)) + " is in the package already.");
    }
  }
}
