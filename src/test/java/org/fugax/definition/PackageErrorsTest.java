package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.fugax.definition.PackageFileTest.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageErrorsTest {
  @TempDir Path folder;

  private static void assertRefused(ThrowingCallable reading, String... parts) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(reading)
        .withMessageContainingAll(parts);
  }

  private static void assertRefused(String json, String part) {
    assertRefused(() -> parse(json), "gas.json", part.replace('\'', '"'));
  }

  @Test
  void anErrorNamesTheFileTheLineTheKeyAndTheFix() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(
            () ->
                parse(
                    "{'compounds': [\n'methane',\n{'name': 'X', 'Pc': 2e6, 'omega': 0,\n'Tc': -5}]}"))
        .withMessage(
            "gas.json, line 4, compounds > \"X\" > Tc:"
                + " must be a temperature in K, from 1 to 20000, but is -5.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'formatVersion': 4, 'newKey': 1  | format version 4, and this Fugax reads up to version 3
          'aqueousPhase': 'yes'            | aqueousPhase: must be true or false
          'formatVersion': 0               | formatVersion: must be a whole number
          'formatVersion': '1'             | without quotes
          'modle': 'pr'                    | modle: unknown key. Did you mean 'model'?
          'model': 'pr', 'model': 'srk'    | model: the key is given twice
          'model': 'tc_pr'                 | 'tc-pr'
          'model': null                    | model: must be text in double quotes, but is null
          'model': 'uw', 'u': 2            | 'w' is missing
          'model': 'pr', 'w': -1           | w: only the model 'uw' takes this key
          'alpha': 'soav'                  | 'soave'
          'maxPhases': 2.5                 | maxPhases: must be 2 or 3, but is 2.5
          'database': 'false'              | database: must be true or false
          'database': false                | 'methane' needs 'Tc', 'Pc' and 'omega'
          'name': ' '                      | name: must be a name of 1 to 200 characters
          'name': 'a\\nb'                  | without line breaks
          'name': 'a' 'model': 'pr'        | line 1, column 14: not valid JSON
          'interactions': {}               | interactions: must be a list
          """)
  void badPackageKeys(String keys, String message) {
    assertRefused("{" + keys + ", 'compounds': ['methane']}", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                           | a package needs a compound
          'methan'                                     | methane
          'ethane', 5                                  | entry 2: must be a name
          'CO2', '124-38-9'                            | listed twice
          'parahydrogen', 'para hydrogen'              | listed twice
          'ethane', 'Ethane'                           | listed twice
          {'Tc': 300}                                  | 'name' is missing
          {'name': 'X', 'Tc': 300, 'Pc': 3e6}          | add 'omega'
          {'name': 'X', 'Tb': 500, 'SG': 0.8}          | A petroleum cut is given by two of
          {'name': 'benzene', 'boilingPoint': 350}     | remove the key to take benzene
          {'name': 'ethane', 'tc': 300}                | Did you mean 'Tc'?
          {'name': 'ethane', 'Pc': '-4 bar'}           | Pc: must be a pressure in Pa
          {'name': 'ethane', 'Pc': 1e999}              | Pc: must be a pressure in Pa
          {'name': 'ethane', 'Tc': NaN}                | Tc: must be a temperature
          {'name': 'ethane', 'omega': -1}              | omega: must be
          {'name': 'ethane', 'Zc': 0}                  | Zc: must be
          {'name': 'ethane', 'molarMass': 0}           | molarMass: must be
          {'name': 'ethane', 'volumeShift': -3.6}      | volumeShift: must be a volume in m3/mol
          {'name': 'ethane', 'idealGasCp': []}         | idealGasCp: must be 1 to 12 coefficients
          {'name': 'ethane', 'idealGasCp': [4.2]}      | gives Cp = 4.2
          {'name': 'ethane', 'idealGasCp': [30, 'a']}  | idealGasCp > entry 2: must be a number
          {'name': 'ethane', 'alpha': 'soave'}         | alpha: an id alone belongs beside 'model'
          {'name': 'ethane', 'alpha': [0.6]}           | alpha: must be an object such as
          {'name': 'ethane', 'alpha': {'function': 'twu91', 'parameters': [1]}} | alpha > parameters:
          """)
  void badCompounds(String entries, String message) {
    assertRefused("{'compounds': [" + entries + "]}", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'kij': 0.1}                               | 'pair' is missing
          {'pair': ['CO2'], 'kij': 0.1}              | must be a list of two compounds
          {'pair': ['CO2', 'methan'], 'kij': 0.1}    | Did you mean 'methane'?
          {'pair': ['CO2', 'water'], 'kij': 0.1}     | 'water' is not in this package
          {'pair': ['CO2', '124-38-9'], 'kij': 0.1}  | are the same compound
          {'pair': ['CO2', 'methane']}               | Add 'kij' or 'lij'
          {'pair': ['CO2', 'methane'], 'Kij': 0.1}   | Did you mean 'kij'?
          {'pair': ['CO2', 'methane'], 'kij': 12}    | kij: must be a number between -3 and 3
          {'pair': ['CO2', 'methane'], 'lij': 1}     | lij: must be a number between -1 and 1
          {'pair': ['CO2', 'methane'], 'kij': 0}, {'pair': ['Methane', 'carbon dioxide'], 'lij': 0} | paired twice
          """)
  void badInteractions(String entries, String message) {
    assertRefused("{'compounds': ['methane', 'CO2'], 'interactions': [" + entries + "]}", message);
  }

  @Test
  void whatIsNoPackageIsRefused() throws IOException {
    assertRefused(" // nothing", "is empty");
    assertRefused("['methane']", "must be an object");
    assertRefused("{}", "'compounds' is missing");
    assertRefused("{'compounds': ['methane']} {}", "more follows");
    assertRefused("{'compounds': [\n'methane'", "start marker at line 1");
    assertRefused(() -> PackageFile.read(folder.resolve("none.json")), "none.json", "no such file");
    assertRefused(() -> PackageFile.read(folder), "cannot be read");
    Path zip = Files.write(folder.resolve("a.json"), new byte[] {'P', 'K', 3, 4, 0});
    assertRefused(() -> PackageFile.read(zip), "workbook or an archive");
    assertRefused(() -> PackageFile.of("pr", List.of("CO2", "carbon dioxide")), "listed twice");
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    assertRefused("[".repeat(100_000), "limit of 16");
    assertRefused("[" + "0,".repeat(JsonReader.MOST_VALUES) + "]", "limit of 500000 values");
    assertRefused("{'compounds': [" + "'a',".repeat(1001) + "]}", "limit of 1000");
    assertRefused("{'u': " + "1".repeat(5000) + "}", "far too long");
    assertRefused("{'name': '" + "x".repeat(2 * JsonReader.LONGEST_TEXT) + "'}", "far too long");
    assertRefused("[" + "{},".repeat(130_000) + "]", "limit of 125000 objects");
    String keys =
        IntStream.range(0, 1001).mapToObj("'k%d': 0"::formatted).collect(Collectors.joining(","));
    assertRefused("{" + keys + "}", "more than 1000 keys");
    Path large =
        Files.write(folder.resolve("a.json"), new byte[(PackageFile.LARGEST_MEGABYTES << 20) + 1]);
    assertRefused(() -> PackageFile.read(large), "limit of 16 MB");
  }

  @Test
  void aDamagedFileLoadsOrGetsAOneLineMessage() throws IOException {
    byte[] good = Files.readAllBytes(FormatVersionOneTest.FILE);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = good.clone();
      damaged[random.nextInt(good.length)] = (byte) random.nextInt(trial % 5 == 0 ? 256 : 128);
      Path file = Files.write(folder.resolve("damaged.json"), damaged);
      try {
        assertThat(PackageFile.read(file).eos().compounds()).hasSize(4);
      } catch (InvalidInputException e) {
        assertThat(e.getMessage())
            .contains("damaged.json")
            .doesNotContain("\n", "Feature", "Source");
        refused++;
      }
    }
    assertThat(refused).isBetween(250, 499);
  }
}
