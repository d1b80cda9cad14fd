package org.fugax.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey;
import org.fugax.eos.pair.Interaction;
import org.fugax.fit.FitResult;
import org.fugax.unit.Quantity;

/** Puts what a fit has found into a package file. */
final class FitEdits {
  private FitEdits() {}

  static PackageDocument compound(PackageDocument document, int index, FitResult fit) {
    Map<PackageKey, Object> values = new LinkedHashMap<>();
    Compound compound = fit.species().compound();
    if (!fit.alpha().isEmpty()) {
      // The parameters hold only with these constants, whatever a later database may say.
      values.put(PackageKey.TC, compound.tc());
      values.put(PackageKey.PC, compound.pc());
      values.put(PackageKey.OMEGA, compound.omega());
      Map<String, Object> alpha = new LinkedHashMap<>();
      alpha.put("function", fit.function().id());
      alpha.put("parameters", Arrays.stream(fit.parameters()).boxed().toList());
      values.put(PackageKey.COMPOUND_ALPHA, alpha);
    }
    if (fit.dependsOnZc()) {
      compound.get(Constant.CRITICAL_COMPRESSIBILITY).ifPresent(z -> values.put(PackageKey.ZC, z));
    }
    fit.u().ifPresent(u -> values.put(PackageKey.COMPOUND_U, u.value()));
    fit.species().volumeShift().ifPresent(shift -> values.put(PackageKey.VOLUME_SHIFT, shift));

    PackageDocument fitted = document;
    for (Map.Entry<PackageKey, Object> each : values.entrySet()) {
      PackageKey key = each.getKey();
      if (!withUnit(document, index, key).equals(Optional.of(each.getValue()))) {
        fitted = fitted.withCompound(index, key, Optional.of(Json.of(each.getValue())));
      }
    }
    return fitted;
  }

  /** The value in SI of a text such as "46 bar", which stays if the fit has not changed it. */
  private static Optional<Object> withUnit(PackageDocument document, int index, PackageKey key) {
    return document
        .get(index, key)
        .filter(given -> !given.isNumber())
        .flatMap(given -> key.dimension().map(kind -> Quantity.parse(given.asText(), kind).si()));
  }

  static PackageDocument pair(PackageDocument document, Pair pair, Interaction fit) {
    PackageDocument fitted = document.withKij(pair, fit.kij());
    return fit.lij() == 0 && document.get(pair, PackageKey.LIJ).isEmpty()
        ? fitted
        : fitted.withPair(pair, PackageKey.LIJ, Optional.of(Json.of(fit.lij())));
  }
}
