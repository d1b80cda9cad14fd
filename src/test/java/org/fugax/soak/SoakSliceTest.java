package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.FlashResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first seeds of the soak run, and proof that its judge can fail. */
class SoakSliceTest implements SoakCase.Observer {
  private final List<String> faults = new ArrayList<>();
  private int flashes;
  private int seed;

  @Test
  void theFirstSeedsHaveNoFault() {
    soak(1, 400);
    assertThat(faults).isEmpty();
    assertThat(flashes).isGreaterThan(15_000);
  }

  @Test
  void theFirstSeedsWithDefaultKijHaveNoFault() {
    soak(10_001, 10_100);
    assertThat(faults).isEmpty();
    assertThat(flashes).isGreaterThan(4000);
  }

  @Test
  void theFirstImpureGasesHaveNoFault() {
    soak(RandomFluids.IMPURE_GASES + 1, RandomFluids.IMPURE_GASES + 100);
    assertThat(faults).isEmpty();
    assertThat(flashes).isGreaterThan(4000);
  }

  private void soak(int first, int last) {
    for (seed = first; seed <= last; seed++) {
      new SoakCase(seed, this).run();
    }
  }

  /** Each of these once showed a fault of a kind of its own. */
  @ParameterizedTest
  @ValueSource(
      ints = {
        430, 607, 626, 657, 688, 1300, 1330, 1338, 1410, 765, 816, 1201, 1493, 1539, 1982, 2324,
        2446, 2470, 2647, 2924, 2942, 3160, 3288, 20120, 20194, 3764, 3890, 4091, 4130, 5018, 5116,
        5518, 5795, 5940, 8477, 3487, 3653, 5963, 3052, 4095, 4464, 5570, 1441, 10430, 11093, 11378,
        11401, 11689, 12397, 12595, 14380, 14681, 1581, 8754, 8782, 9646, 10660, 10836, 12223,
        12685, 13515, 15904, 16090, 17028, 17331, 17429, 17575, 17638, 2943, 3770, 3991, 10124,
        7343, 8733, 14323, 21455, 21751, 22150, 22668, 22909, 25112, 26006, 26807, 27610, 28387,
        29537, 33384, 34418, 40554, 35650, 35915, 36312, 42352, 10368, 11928, 12821, 7923, 9854,
        68662, 68755, 70451, 72406, 31735, 37161, 41015, 41207, 110061, 112243, 121536, 123455,
        123988, 125907, 127691, 128243, 128450, 128786, 135034, 140983, 141830, 142723, 145391,
        150436, 164554, 166114, 168494, 173713, 174827, 175230, 181183, 183407, 203963, 204487,
        225876, 302637, 310597, 311679, 320555, 329237, 331817, 334407, 339075, 339500, 340093,
        342377, 346129, 354043, 359052, 360639, 361659, 362518, 365858, 417355, 430357, 436438,
        436938, 447163, 463624, 464691, 480103, 480104, 538392, 561725, 1071474, 1542271
      })
  void aSeedThatOnceFailedHasNoFault(int known) {
    seed = known;
    new SoakCase(seed, this).run();
    assertThat(faults).isEmpty();
    assertThat(flashes).isPositive();
  }

  @Test
  void theJudgeSeesAMissedPhaseAndAWrongFeed() {
    Fluid oil = Fluid.hard().get(5);
    FlashResult two = oil.withMaxPhases(2).pack().flashTP(305.35, 6.85e6, oil.z());
    assertThat(Judge.fault(oil.pack(), oil.z(), two, 2)).isEmpty();
    Optional<String> missed = Judge.fault(oil.pack(), oil.z(), two, 3);
    assertThat(missed.orElseThrow()).contains("missed");
    double[] other = oil.z().clone();
    other[0] += 1e-9;
    assertThat(Judge.fault(oil.pack(), other, two, 2)).contains("material balance");
  }

  @Override
  public void flashed(String kind, int compounds, Runnable flash, long nanoseconds) {
    flashes++;
  }

  @Override
  public void fault(String kind, String detail) {
    faults.add("seed " + seed + ": " + kind + ": " + detail);
  }
}
