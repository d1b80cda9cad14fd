package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInPackagesTest {
  /** Flowsheets store these names: add to them, and never remove one. */
  static final List<String> NAMES =
      List.of(
          "Natural gas",
          "Sour gas",
          "Liquefied natural gas",
          "Liquefied petroleum gas",
          "Captured carbon dioxide",
          "Air");

  @TempDir Path empty;

  private List<PropertyPackage> packages() {
    return new PackageCatalog(Map.of("FUGAX_PACKAGES", empty.toString()), line -> fail(line))
        .entries().stream().map(PackageCatalog.Entry::thermo).toList();
  }

  @Test
  void eachHasItsNameAndNoWarning() {
    assertThat(packages()).map(PropertyPackage::name).isEqualTo(NAMES);
    assertThat(packages()).flatMap(PropertyPackage::warnings).isEmpty();
  }

  /** The pressures (Pa) and densities (mol/m3) are from CoolProp 8.1.0's mixture model. */
  @ParameterizedTest
  @CsvSource({
    "Natural gas, 1.5 2 85 6 3 .6 1 .3 .3 .3, 180, 2949899, 19097",
    "Sour gas, 1 5 10 74 5 3 .5 .8 .3 .2 .2, 190, 3450240, 19502",
    "Liquefied natural gas, .5 91.5 5.5 1.8 .3 .4, 112, 111531, 25643",
    "Liquefied petroleum gas, 2 0 60 13 23 1 1, 310, 959370, 10291",
    "Captured carbon dioxide, 96 2 .8 .7 .5, 270, 5069275, 20927",
    "Air, 78.12 20.96 .92, 90, 304339, 28453",
  })
  void aTypicalFeedBoilsWhereTheReferenceModelSays(
      String name, String feed, double temperature, double pressure, double density) {
    double[] z = Arrays.stream(feed.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    FlashResult bubble = packages().get(NAMES.indexOf(name)).flashTVF(temperature, 0, z);
    assertThat(bubble.pressure()).isCloseTo(pressure, withinPercentage(3));
    assertThat(1 / bubble.volume()).isCloseTo(density, withinPercentage(4));
  }
}
