package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fugax.PropertyPackage;

final class Fixtures {
  static final PropertyPackage ALKANES =
      PropertyPackage.of("pr", List.of("methane", "propane", "n-hexane"));

  /** Its second compound has no heat capacity, molar mass or CAS number. */
  static final PropertyPackage WITH_CUT =
      PropertyPackage.parse(
          """
          {"formatVersion": 1, "name": "With a cut", "model": "pr",
           "compounds": ["methane", {"name": "Cut", "Tc": 700, "Pc": 1.6e6, "omega": 0.65}]}
          """);

  private Fixtures() {}

  static ThermoPackage using(PropertyPackage thermo, FakeMaterial material) {
    ThermoPackage instance = new ThermoPackage(thermo);
    instance.setMaterial(material);
    return instance;
  }

  /** The error as the host would see it. */
  static void assertRefused(CapeError error, String words, ThrowingCallable call) {
    assertThatThrownBy(call)
        .satisfies(
            thrown -> {
              assertThat(CapeException.from(thrown).error()).as("%s", thrown).isEqualTo(error);
              assertThat(CapeException.from(thrown)).hasMessageContaining(words);
            });
  }
}
