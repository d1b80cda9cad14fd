package org.fugax;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md, whose table gives the order of the packages. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fugax");

  private static List<String> documentedPackages() throws IOException {
    return Pattern.compile("^\\| `([a-z.]+)` \\|", Pattern.MULTILINE)
        .matcher(Files.readString(Path.of("docs/architecture.md")))
        .results()
        .map(row -> row.group(1).equals("org.fugax") ? "org.fugax" : "org.fugax." + row.group(1))
        .toList();
  }

  @Test
  void eachPackageIsDocumentedAndUsesOnlyThoseAboveIt() throws IOException {
    List<String> order = documentedPackages();
    classes().should().resideInAnyPackage(order.toArray(String[]::new)).check(PRODUCT);
    for (int place = 0; place < order.size() - 1; place++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(place))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(place + 1, order.size()).toArray(String[]::new))
          .check(PRODUCT);
    }
    for (String name : order) {
      assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java")).exists();
    }
  }

  @Test
  void theSolversSeeAModelOnlyThroughItsInterface() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fugax.flash..", "org.fugax.phase", "org.fugax.transport")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.fugax.eos.*..", "org.fugax.interaction")
        .check(PRODUCT);
  }

  @Test
  void noClassOfTheFlashIsInACycle() {
    SliceAssignment outermostClass =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith("org.fugax.flash")
                ? SliceIdentifier.of(type.getName().replaceAll("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the classes of the flash";
          }
        };
    SlicesRuleDefinition.slices()
        .assignedFrom(outermostClass)
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }

  @Test
  void thePackagesOfTheModelsAndTheFlashStaySmall() throws IOException {
    Map<Path, Long> sizes =
        sources("eos", "flash").stream().collect(groupingBy(Path::getParent, counting()));
    assertThat(sizes)
        .hasSizeGreaterThan(10)
        .allSatisfy((folder, size) -> assertThat(size).as("%s", folder).isLessThanOrEqualTo(22));
  }

  @Test
  void theFlashCatchesNothingAndNamesItsNumbers() throws IOException {
    Pattern notCode =
        Pattern.compile("\"(\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/|//[^\\n]*", Pattern.DOTALL);
    Pattern constants =
        Pattern.compile(
            "static final \\S+ [A-Z0-9_]+ =[^;]*;|^  [A-Z0-9_]+\\([^;]*?\\)[,;]$",
            Pattern.MULTILINE);
    Pattern number = Pattern.compile("(?<![\\w.])\\d[\\d_]*(\\.\\d+)?(e-?\\d+)?");
    for (Path file : sources("flash")) {
      String code = notCode.matcher(Files.readString(file)).replaceAll("");
      assertThat(code).as("%s: return an Outcome", file).doesNotContain("catch (");
      assertThat(
              number
                  .matcher(constants.matcher(code).replaceAll(""))
                  .results()
                  .map(MatchResult::group))
          .as("%s: give each number a name and a reason", file)
          .isSubsetOf("0", "0.0", "1", "1.0", "2", "0.5");
    }
  }

  private static List<Path> sources(String... packages) throws IOException {
    Path root = Path.of("src/main/java/org/fugax");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> Stream.of(packages).anyMatch(name -> file.startsWith(root.resolve(name))))
          .filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
          .toList();
    }
  }

  @Test
  void onlyTheCommandPrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fugax.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void theApiReachesNoLibraryThatThePomCallsOptional() {
    Set<JavaClass> reached = new HashSet<>();
    PRODUCT.stream()
        .filter(type -> type.getPackageName().equals("org.fugax"))
        .forEach(reached::add);
    Deque<JavaClass> waiting = new ArrayDeque<>(reached);
    String required =
        "java\\.(lang|util|io|nio|math|text|time)\\b.*|org\\.jspecify\\..*"
            + "|com\\.fasterxml\\.jackson\\.(core|databind)\\..*|org\\.apache\\.commons\\.math3\\..*";
    while (!waiting.isEmpty()) {
      for (Dependency use : waiting.pop().getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith("org.fugax.")) {
          if (reached.add(used)) {
            waiting.add(used);
          }
        } else if (!used.isPrimitive()) {
          assertThat(used.getName())
              .as("%s; optional in pom.xml, static in module-info.java", use.getDescription())
              .matches(required);
        }
      }
    }
    assertThat(reached).anyMatch(type -> type.getSimpleName().equals("JsonReader"));
  }
}
