package org.fugax.fit;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.AlphaTrend;
import org.fugax.eos.catalog.FittedParameters;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** If these fail after a change of the data, run "fugax fit --all" as docs/fit.md says. */
class ShippedTablesTest {
  private static final Map<Compound, FluidData> FLUIDS = DataSets.database();

  static Set<String> tables() {
    return ShippedTables.recipes().keySet();
  }

  private static List<String> lines(String table) throws IOException {
    try (InputStream file =
        FittedParameters.class.getResourceAsStream("/org/fugax/eos/fitted/" + table + ".tsv")) {
      String text = new String(file.readAllBytes(), StandardCharsets.US_ASCII);
      return text.lines().toList();
    }
  }

  private static List<String> rows(String table) throws IOException {
    return lines(table).stream().filter(line -> !line.startsWith("#")).toList();
  }

  private static String rowOf(String name, List<String> lines) {
    return lines.stream().filter(row -> row.startsWith(name + "\t")).findFirst().orElseThrow();
  }

  private static double pressureError(String row) {
    return Double.parseDouble(row.split("\t", -1)[3]);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyCompoundWithDataHasARowThatKeepsItsConstraintAndItsStatedError(String table)
      throws IOException {
    Regression recipe = ShippedTables.recipes().get(table);
    Model model = recipe.model().withAlphaFunction(recipe.function());
    List<String> rows = rows(table);
    assertThat(rows).hasSize(FLUIDS.size()).hasSizeGreaterThan(490);
    for (String row : rows) {
      Compound compound = CompoundDatabase.require(row.substring(0, row.indexOf('\t')));
      PureFluid fluid = new PureFluid(model, Species.of(compound));
      assertThat(
              fluid.deviation(FLUIDS.get(compound), Observable.VAPOR_PRESSURE).orElseThrow().mean())
          .as(row)
          .isCloseTo(pressureError(row), within(0.051));
      if (recipe.function() == AlphaFunction.TWU91) {
        assertThat(Consistency.failures(fluid.parameters().alpha())).as(row).isEmpty();
      } else if (recipe.function() != AlphaFunction.SOAVE) {
        assertThat(AlphaTrend.misbehaviour(fluid.parameters().alpha(), compound.tc()))
            .as(row)
            .isLessThan(1e-12);
      }
    }
  }

  @Test
  void fittingAgainGivesTheShippedHeadingsAndQuality() throws IOException {
    List<String> names = List.of("methane", "water", "1-butanol");
    Map<Compound, FluidData> few =
        names.stream().map(CompoundDatabase::require).collect(toMap(each -> each, FLUIDS::get));
    Map<String, String> files = ShippedTables.generate(few, (done, total) -> {});
    assertThat(files).hasSameSizeAs(tables());
    for (String table : tables()) {
      List<String> lines = files.get(table + ".tsv").lines().toList();
      assertThat(lines.subList(0, lines.size() - names.size()))
          .isEqualTo(lines(table).stream().filter(line -> line.startsWith("#")).toList());
      for (String name : names) {
        String fresh = rowOf(name, lines);
        String shipped = rowOf(name, rows(table));
        assertThat(pressureError(fresh)).as(table).isCloseTo(pressureError(shipped), within(0.11));
        assertThat(fresh.split("\t", -1)[2]).as(table).isEqualTo(shipped.split("\t", -1)[2]);
      }
    }
  }
}
