package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramSoakTest {
  @Test
  void aSliceOfTheSoakHasNoFault() {
    LongStream.concat(
            LongStream.rangeClosed(1, 100),
            LongStream.rangeClosed(1, 20).map(k -> RandomFluids.IMPURE_GASES + k))
        .forEach(seed -> assertThat(new DiagramSoak(false).run(seed)).as("seed " + seed).isEmpty());
  }

  /** The seeds name these fluids for as long as the database and the catalogue stay the same. */
  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "104, a model whose critical point is very thin",
    "135, a corner beside a critical point of two liquids",
    "188, a band between two critical points",
    "199, a shallow phase on the wrong side of a near-critical gas",
    "225, a cricondenbar a hair's breadth from the critical point",
    "266, a gap that closes slowly",
    "292, two liquids that hardly feel the pressure",
    "372, a dew point on a second liquid's line",
    "510, a bubble line of two dense gases",
    "512, a critical point at the edge of the window",
    "518, a second liquid that the first trace notices late",
    "672, a critical locus that stands still in composition",
    "678, a peak beside the critical point of a nearly pure fluid",
    "1329, a bubble point far hotter than four liquids",
    "1416, a tie line that spans 19 decades",
    "1490, a Pxy diagram 0.01 K below a critical temperature",
    "1958, a very dense critical point",
    "2210, a critical point on the colder of two spinodals at one packing",
    "2625, a line that skirts a critical point up to the edge of the window",
    "2858, two critical points 8 K apart",
    "3019, a heavy trace in nearly critical water",
    "3879, phases that stay nearly alike for 30 K",
    "3920, two liquids that are nearly alike at the highest pressure",
    "4302, a corner on a line that rounding blurs",
    "4517, a shallow second liquid just inside its line",
    "4782, a stale tangent where the equations are nearly singular",
    "6657, a gap that turns between two critical points",
    "13575, a heavy trace that drops out 0.004 K from a critical point",
    "24889, a hidden critical point whose first trial phase is mere noise",
    "10000765, a glycol's dew line that peaks above the oil's"
  })
  void aFaultOnceFoundStaysMended(long seed, String what) {
    assertThat(new DiagramSoak(false).run(seed)).as(what).isEmpty();
  }
}
