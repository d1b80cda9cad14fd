package org.fugax.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateTableTest {
  private static final PropertyPackage GAS =
      PropertyPackage.of("pr", List.of("methane", "1,3-butadiene"));
  private static final String HEADER = "T,P,methane,106-99-0";

  private final List<String> warnings = new ArrayList<>();

  private StateTable table(PropertyPackage fluid, byte[] bytes) {
    return new StateTable(new ByteArrayInputStream(bytes), "states.csv", fluid, warnings::add);
  }

  private StateTable table(String text) {
    return table(GAS, text.getBytes(UTF_8));
  }

  private static List<SolvedState> solveAll(StateTable table) {
    List<SolvedState> states = new ArrayList<>();
    for (Optional<StateRow> row = table.next(); row.isPresent(); row = table.next()) {
      states.add(row.get().solve());
    }
    return states;
  }

  private void assertIsTheOneState(StateTable table) {
    List<SolvedState> states = solveAll(table);
    assertThat(states).hasSize(1);
    assertThat(states.get(0).temperature()).isEqualTo(298.15);
    assertThat(states.get(0).pressure()).isEqualTo(101_325);
    assertThat(states.get(0).phases().get(0).composition())
        .containsExactly(new double[] {0.75, 0.25}, within(1e-15));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T,P,methane,\"1,3-butadiene\"\n298.15,101325,0.75,0.25\n",
        "106-99-0,ch4,p,t\r\n1,3,101325,298.15",
        " T , P , METHANE , \"1,3-Butadiene\" \r 298.15 , 101325 , \"3\" , 1 \r\032",
        "T;P [kPa];methane;1,3-butadiene\n298,15;101,325;0,75;0,25",
        "T\tP\tmethane\t1,3-butadiene\t\t\n298.15\t101325\t3\t1\t\t",
        "sep=:\nT:P:methane:1,3-butadiene\n298.15:101325:3:1",
        "Plant 6\" line, run 2\n\n,,,\nT,P,methane,106-99-0\n\n,,,\n298.15,101325,3,1\n\n",
        "# T,P,methane,106-99-0\n# note, with commas\n298.15,101325,3,1\n#end",
        "Temperature (°C),Pressure [barg],CH4 [mol%],106-99-0 (%)\n25,0,75,25",
        "T/K,P_atm,methane,106-99-0\n298.15,1,75%,0.25",
        "\"T\n[C]\",\"P, kPa\",methane,106-99-0\n25,101.325,3,1",
        "T,P,methane,106-99-0\n°F,[atm],-,\n77,1,3,1",
        "T,P,methane,106-99-0\n25 C,1 atm,3,1\nT,P,methane,106-99-0",
        ",T,P,methane,106-99-0,H,phase\n,298.15,\"101,325.0\",3,1",
        "T,P,H,VF,phase,methane,106-99-0\n298.15,101325,NA,-,n/a,3,1",
        "```csv\nT,P,methane,106-99-0\n298.15,101325,3,1\n```",
        "name,T,P,methane,106-99-0\n# note,,,,\na,298.15,101325,3,1",
        "T,P,methane,106-99-0\n-,-,,\n298.15,101325,3,1",
        "T,P,Phase,Branch,methane,106-99-0\n298.15,101325,Vapour,Normal,3,1"
      })
  void ordinaryFormsGiveTheSameState(String text) {
    assertIsTheOneState(table(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
  void encodingsGiveTheSameState(String charset) {
    String text = "T [°C];P;methane;106-99-0\r\n25;101325;3;1\r\n";
    assertIsTheOneState(table(GAS, text.getBytes(Charset.forName(charset))));
  }

  /** 3 mol of methane weigh 48.13 g, and 1 mol of butadiene 54.09 g. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "T,P,methane [kg/h],106-99-0 [kg/h]\n300,1e5,48.13,54.09",
        "T,P,methane (wt%),106-99-0 (wt%)\n300,1e5,47.085%,52.915",
        "T,P,methane,106-99-0\nK,Pa,mass fraction,mass%\n300,1e5,0.47085,52.915"
      })
  void amountsMayBeByMass(String text) {
    assertThat(solveAll(table(text)).get(0).phases().get(0).composition())
        .containsExactly(new double[] {0.75, 0.25}, within(2e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"H [kJ/kg]", "S [kJ/(kg K)]", "V [m3/kg]"})
  void specificationsMayBeByMass(String heading) {
    FlashResult state = GAS.flashTP(400, 1e6, new double[] {3, 1});
    double perMole =
        switch (heading.charAt(0)) {
          case 'H' -> state.enthalpy() / 1e3;
          case 'S' -> state.entropy() / 1e3;
          default -> state.volume();
        };
    String text = "P,%s,methane,106-99-0\n1e6,%s,3,1".formatted(heading, perMole / 0.025555);
    assertThat(solveAll(table(text)).get(0).temperature()).isCloseTo(400, within(0.05));
  }

  @Test
  void aUnitByMassNeedsTheMolarMass() {
    PropertyPackage own =
        PropertyPackage.parse(
            "{\"compounds\": [{\"name\": \"oil\", \"Tc\": 600, \"Pc\": 2e6, \"omega\": 0.5}]}");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> solveAll(table(own, "T,V [m3/kg]\n700,1".getBytes(UTF_8))))
        .withMessageContaining("needs the molar mass of \"oil\"");
  }

  @Test
  void aSmallBareValueDrawsOneWarningForItsColumn() {
    table("T [K],P,methane,106-99-0\n25,50 Pa,3,1").next();
    assertThat(warnings).isEmpty();
    StateTable table = table(HEADER + "\n25,50,3,1\n30,60,3,1");
    table.next();
    table.next();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("line 2", "25 is read as 25 K", "T [C]");
    assertThat(warnings.get(1)).contains("50 is read as 50 Pa", "P [bar]");
  }

  @Test
  void aLaterRowSettlesTheDecimalMark() {
    String text = "T;P [kPa];methane;106-99-0\n300;101,325;3;1\n300;99,5;3;1";
    assertThat(solveAll(table(text)))
        .extracting(SolvedState::pressure)
        .containsExactly(101_325.0, 99_500.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          T;P;methane;106-99-0 / 300;5,000;3;1           | column "P": "5,000" could mean 5000 or 5.0000
          T;P;methane;106-99-0 / 300;5.000;3;1           | could mean
          T;P;methane;106-99-0 / 300;5.000;0,7;0,3       | could mean
          T,P,methane,106-99-0 / 300,"5,000",0.7,0.3     | could mean
          T,P,methane,106-99-0 / 300,1e5,0,7,0,3         | 4 cells and the row has 6
          T,P,methane,106-99-0, / 300,1e5,0,7,3          | 4 cells and the row has 5
          T,P,methane,106-99-0 / 300,1e5,0.7             | 4 cells and the row has 3
          T,P,methane,106-99-0 / #N/A,1e5,3,1            | column "T": "#N/A" is not a number
          T,P,methane,106-99-0 / 300,1e5,NA,1            | column "methane": "NA" is not a number
          T,P,methane,106-99-0 / -5,1e5,3,1              | column "T": must be above 0, but is -5 K
          T,P,methane,106-99-0 / 300,1e5,-3,1            | column "methane": an amount cannot be negative
          T,P,methane,106-99-0 / 300,1e5,0,              | every amount is zero
          T,P,methane,106-99-0 / 300,1e5,90,10%          | different units
          T,P,methane,106-99-0 / 300,1e5,90wt%,10%       | some amounts are by mass and some by mole
          T,P,methane,106-99-0 / 300,,3,1                | only T is given
          T,P,methane,106-99-0 / 300,"1e5"x,3,1          | a quote is misplaced
          T,P,VF,methane,106-99-0 / 300,1e5,1,3,1        | T, P, VF are given
          T,VF,methane,106-99-0 / 300,50,3,1             | must be from 0 to 1
          T,P,phase,methane,106-99-0 / 300,1e5,solid,3,1 | Write liquid or vapor
          T,VF,phase,methane,106-99-0 / 300,1,vapor,3,1  | takes T and P alone
          T,P,branch,methane,106-99-0 / 300,1e5,up,3,1   | Write normal or retrograde
          """)
  void aBadRowFailsOnlyWhenItIsSolved(String lines, String message) {
    StateRow row = table(lines.replace(" / ", "\n\n")).next().orElseThrow();
    assertThat(row.place()).isEqualTo("states.csv, line 3 (data row 1)");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(row::solve)
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                  | is empty
          300,1e5,3,1                         | line 1: no header
          T,P,methan,106-99-0                 | "methane" has no column. If the unknown column "methan"
          T,P,methane                         | with the name in double quotes
          T,P,methane,106-99-0,CO2 [mol%]     | not in the package
          T,P,methane,106-99-0,CH4            | repeats the column "methane"
          T,P,temperature,methane,106-99-0    | repeats the column "T"
          T,P,brnach,methane,106-99-0         | Did you mean "branch"?
          T,Presure [bar],methane,106-99-0    | Did you mean "pressure"?
          T,methane,106-99-0                  | at least two of the columns
          T [bar],P,methane,106-99-0          | not a known unit of temperature
          T,P,methane [vol%],106-99-0 [vol%]  | not a known unit of an amount
          T,P,methane,106-99-0,Etane [mol%]   | Did you mean "ethane"?
          T,P,methane,106-99-0,Nitrogene      | Did you mean "nitrogen"?
          T [C],P,methane,106-99-0 / K,Pa,,   | line 2: column "T [C]": the row of units says "K"
          T,P,methane,106-99-0 / K,furlong,,  | "furlong" is not a known unit
          T,P,methane,106-99-0 / "300,1e5,3,1 | line 2: a cell starts with a quote that is never closed
          """)
  void aBadTableIsRefusedAtOnce(String lines, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> table(lines.replace(" / ", "\n")))
        .withMessageContainingAll("states.csv", message);
  }

  @Test
  void inputPastALimitIsRefused() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> table(HEADER + "\n" + "1".repeat(CsvRecords.LONGEST_RECORD + 1)))
        .withMessageContaining("line 2: longer than the limit of 250000");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> table(HEADER + ",".repeat(HeaderSearch.MOST_COLUMNS)))
        .withMessageContaining("at most 2000 columns");
  }

  @Test
  void otherColumnsAreCarriedAndStrangeOnesDrawAWarning() {
    StateTable table =
        table("Stream,No," + HEADER + ",C7+\n\"Inlet, \"\"A\"\"\",# 1,300,1e5,3,1,0.1");
    assertThat(table.labelNames()).containsExactly("Stream", "No", "C7+");
    assertThat(table.next().orElseThrow().labels()).containsExactly("Inlet, \"A\"", "# 1", "0.1");
    assertThat(warnings).singleElement().asString().contains("\"C7+\"", "only copied");
  }

  @Test
  void aPureFluidNeedsNoAmountAndMayBeNamedLikeAVariable() {
    PropertyPackage heavy =
        PropertyPackage.parse(
            "{\"compounds\": [{\"name\": \"H\", \"Tc\": 600, \"Pc\": 2e6, \"omega\": 0.5}]}");
    for (String text : List.of("T,P\n300,1e5", "T,P,H\n300,1e5,2")) {
      assertThat(solveAll(table(heavy, text.getBytes(UTF_8))).get(0).vaporFraction()).isZero();
    }
  }

  @Test
  void aDamagedTableIsReadOrGetsAOneLineMessage() {
    byte[] good =
        "name;T [C];P;phase;\"1,3-butadiene\";CH4\r\n\"a\";25,5;1e5;vapor;1;3\r\nb;30;2 bar;l;1;0\r\n"
            .getBytes(UTF_8);
    byte[] troublesome = "\"\n\r\t ,;.-e#%[(\0".getBytes(UTF_8);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      byte[] damaged = good.clone();
      damaged[random.nextInt(good.length)] =
          trial % 2 == 0
              ? (byte) random.nextInt()
              : troublesome[random.nextInt(troublesome.length)];
      try {
        assertThat(solveAll(table(GAS, damaged))).hasSizeBetween(1, 2);
      } catch (FugaxException e) {
        assertThat(e.getMessage()).doesNotContain("\n", "\r", "\0");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 1999);
  }
}
