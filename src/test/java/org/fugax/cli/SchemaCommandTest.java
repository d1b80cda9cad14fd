package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageKey;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the schema to the reader of package files. */
class SchemaCommandTest {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();
  private static final JsonNode TREE = tree(Run.of("schema").out());
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TREE);
  private static final String EVERY_FORM =
      """
      {'$schema': 'package.schema.json', 'model': 'pr', 'defaultKij': 'eppr78',
       'compounds': ['methane', 'ethane',
         {'name': 'n-decane', 'Pc': '21 bar', 'alpha': {'function': 'soave', 'parameters': [1]}},
         {'name': 'cut', 'boilingPoint': '200 C', 'specificGravity': 0.8}, 'water', 'TEG'],
       'interactions': [{'pair': ['methane', 'cut'], 'kij': 0.05, 'lij': 0.01},
         {'pair': ['ethane', 'cut'], 'kij': {'a': 0.02, 'Tmin': '0 C', 'Tmax': 400}}]}""";

  private static JsonNode tree(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode with(String place, String key, String value) {
    JsonNode file = tree(EVERY_FORM);
    ((ObjectNode) file.at(place)).set(key, tree(value));
    return file;
  }

  static List<Path> packageFiles() throws IOException {
    try (Stream<Path> samples = Files.walk(Path.of("samples"));
        Stream<Path> frozen = Files.walk(Path.of("src/test/resources/org/fugax/definition"))) {
      return Stream.concat(samples, frozen)
          .filter(file -> file.toString().endsWith(".json"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("packageFiles")
  void everySampleIsValidAlsoWhenSaved(Path file) throws IOException {
    assertThat(SCHEMA.validate(tree(Files.readString(file)))).isEmpty();
    assertThat(SCHEMA.validate(tree(PropertyPackage.load(file).toJson()))).isEmpty();
  }

  @Test
  void everyFormIsValidAlsoWhenSaved() {
    JsonNode file = tree(EVERY_FORM);
    assertThat(SCHEMA.validate(file)).isEmpty();
    assertThat(SCHEMA.validate(tree(PropertyPackage.parse(file.toString()).toJson()))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "/compounds/2, /definitions/compound",
    "/compounds/2/alpha, /definitions/alpha",
    "/interactions/0, /definitions/interaction",
    "/interactions/1/kij, /definitions/kijFormula"
  })
  void eachObjectHasTheKeysThatTheReaderLists(String inFile, String inSchema) {
    JsonNode file = with(inFile, "stranger", "1");
    assertThat(SCHEMA.validate(file)).isNotEmpty();
    List<String> keys =
        TREE.at(inSchema + "/properties").propertyStream().map(Map.Entry::getKey).toList();
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> PropertyPackage.parse(file.toString()))
        .satisfies(
            e ->
                assertThat(
                        e.getMessage().replaceAll(".*The keys here are |\\.$", "").split(", ", -1))
                    .containsExactlyInAnyOrderElementsOf(keys));
  }

  @Test
  void itOffersTheIdsAndTheUnitsThatExist() {
    assertThat(TREE.at("/properties/model/examples"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Models.all().stream().map(Model::id), Stream.of(Models.UW_ID))
                .distinct()
                .toList());
    assertThat(TREE.at("/definitions/alphaId/examples"))
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(AlphaFunction.values()).map(AlphaFunction::id).toList());
    TREE.at("/definitions/compound/properties")
        .forEachEntry(
            (key, rule) ->
                assertThat(rule.toString().contains("/quantity"))
                    .as(key)
                    .isEqualTo(
                        Stream.of(PackageKey.values())
                            .anyMatch(
                                each -> each.id().equals(key) && each.dimension().isPresent())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``              | aqueousPhase    | 1
          ``              | formatVersion   | 4
          ``              | maxPhases       | 4
          ``              | compounds       | []
          ``              | database        | 'no'
          /compounds/2    | Tc              | 0.5
          /compounds/2    | Pc              | 'high'
          /compounds/2    | omega           | -1
          /compounds/2    | Zc              | 1
          /compounds/2    | idealGasCp      | []
          /compounds/3    | boilingPoint    | 200
          /compounds/3    | specificGravity | 45
          /interactions/0 | kij             | 3
          /interactions/0 | lij             | 1
          /interactions/0 | pair            | ['methane']
          """)
  void itRefusesWhatTheReaderRefuses(String place, String key, String value) {
    JsonNode file = with(place, key, value);
    assertThat(SCHEMA.validate(file)).isNotEmpty();
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> PropertyPackage.parse(file.toString()));
  }
}
