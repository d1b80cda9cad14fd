package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RefusalsTest {
  private static final int TAKES = 0;
  private static final int LACKS = CapeError.PROPERTY_NOT_AVAILABLE.code();
  private static final int FAILS = CapeError.UNKNOWN.code();

  private final Refusals refusals = new Refusals();
  private final List<String> calls = new ArrayList<>();

  /** Whether the property gets into a material that has taken a flash, and would answer so. */
  private boolean write(long material, String property, int answer) {
    refusals.works(material, "Vapor");
    return write(material, property, "Vapor", answer);
  }

  private boolean write(long material, String property, String phase, int answer) {
    try {
      refusals.attempt(
          material,
          property,
          phase,
          () -> {
            calls.add(material + " " + property);
            if (answer != TAKES) {
              throw CapeError.UNKNOWN.because("No.", new CapeException.Refusal(property, answer));
            }
          });
      return true;
    } catch (CapeException refused) {
      return false;
    }
  }

  @Test
  void aKnownRefusalIsSeldomTriedAgainButNeverForGood() {
    for (int i = 0; i < 10_000; i++) {
      assertThat(write(1, i % 2 == 0 ? "activity" : "ACTIVITY", LACKS)).isFalse();
    }
    assertThat(calls.size()).isBetween(2, 10);
    assertThat(IntStream.range(0, 2050).anyMatch(i -> write(1, "activity", TAKES))).isTrue();
    assertThat(write(1, "activity", TAKES)).isTrue();
  }

  @Test
  void oneFailureWithoutACauseIsNoRefusal() {
    write(1, "activity", FAILS);
    assertThat(write(1, "activity", TAKES)).isTrue();
  }

  @Test
  void whatWasOnceTakenIsAlwaysOffered() {
    write(1, "enthalpy", TAKES);
    for (int i = 0; i < 5; i++) {
      write(1, "enthalpy", LACKS);
    }
    assertThat(write(1, "enthalpy", TAKES)).isTrue();
  }

  @Test
  void aPhaseThatTakesNothingSaysNothingOfTheProperty() {
    refusals.works(1, "Vapor");
    for (int i = 0; i < 5; i++) {
      write(1, "enthalpy", "Liquid2", LACKS);
    }
    assertThat(write(1, "enthalpy", TAKES)).isTrue();
  }

  @Test
  void aRefusalInOnePhaseSaysNothingOfAnother() {
    for (int i = 0; i < 5; i++) {
      write(1, "activityCoefficient", LACKS);
    }
    refusals.works(1, "Liquid");
    assertThat(write(1, "activityCoefficient", "Liquid", TAKES)).isTrue();
  }

  @Test
  void eachNewMaterialIsAskedOnceAndAnotherKindForAll() {
    for (long material : new long[] {1, 2, 1, 2}) {
      write(material, "activity", LACKS);
      write(material, "excessVolume", LACKS);
    }
    assertThat(calls).containsExactly("1 activity", "1 excessVolume", "2 activity");
    write(3, "logFugacity", LACKS);
    assertThat(write(3, "activity", TAKES)).isTrue();
    assertThat(write(4, "logFugacity", TAKES)).isTrue();
  }

  @Test
  void anAddressMayPassToAnotherMaterial() {
    write(1, "activity", LACKS);
    refusals.doubtMaterials();
    assertThat(write(1, "activity", TAKES)).isTrue();
  }

  @Test
  void amongThousandsOfMaterialsTheOldestAreAskedAgain() {
    for (long material = 1; material <= 5000; material++) {
      write(material, "activity", LACKS);
    }
    assertThat(write(5000, "activity", TAKES)).isFalse();
    assertThat(write(1, "activity", TAKES)).isTrue();
  }
}
