package org.fugax.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final PropertyPackage GAS =
      PropertyPackage.of("pr", List.of("methane", "1,3-butadiene"));
  private static final String SHEET = "xl/worksheets/sheet2.xml";
  private static final String TEXTS = "xl/sharedStrings.xml";
  private static final String HEADER =
      "<row r='3'>"
          + text("name")
          + text("T [C]")
          + text("P [kPa]")
          + text("VF [%]")
          + "<c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";
  private static final String AMOUNTS = "<c r='E4'><v>3</v></c><c r='F4'><f>2-1</f><v>1</v></c>";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void aCoverSheetAndATable() {
    parts.put("_rels/.rels", links(link("a", "officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("a", "worksheet", "worksheets/sheet1.xml")
                + link("b", "worksheet", "/" + SHEET)
                + link("c", "sharedStrings", "sharedStrings.xml")
                + link("d", "styles", "styles.xml")));
    useSheets("<sheet name='Cover' r:id='a'/><sheet name='States' r:id='b'/>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0" %"'/>
        <numFmt numFmtId='165' formatCode='[$-407]dd/mm/yy hh:mm'/>
        <numFmt numFmtId='166' formatCode='0.000%'/></numFmts>
        <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf numFmtId='0'/>
        <xf numFmtId='10'><alignment/></xf><xf numFmtId='164'/><xf numFmtId='165'/>
        <xf numFmtId='166'/></cellXfs>
        </styleSheet>""");
    parts.put(
        TEXTS,
        "<sst><si><r><t>CH</t></r><r><rPr/><t>4</t></r><rPh><t>x</t></rPh></si>"
            + "<si><t>1,3-butadiene</t></si></sst>");
    parts.put("xl/worksheets/sheet1.xml", sheet("<row>" + text("Project") + "</row>"));
    useRow("<c r='B4'><v>25</v></c><c r='C4'><v>101.32499999999999</v></c>" + AMOUNTS);
  }

  private static String links(String links) {
    return "<Relationships>" + links + "</Relationships>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='urn:relationships/%s' Target='%s'/>"
        .formatted(id, type, target);
  }

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private void useSheets(String sheets) {
    parts.put(
        "xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + sheets + "</sheets></workbook>");
  }

  private void useRow(String cells) {
    parts.put(
        SHEET,
        sheet(HEADER + "<row r='4'>" + cells + "</row><row r='9'><c r='XFD9' s='1'/></row>"));
  }

  private byte[] zip(int level) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(level);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private List<StateRow> rows(byte[] bytes) {
    try (StateTable table =
        new StateTable(new ByteArrayInputStream(bytes), "s.xlsx", GAS, warnings::add)) {
      return Stream.generate(table::next)
          .takeWhile(Optional::isPresent)
          .map(Optional::get)
          .toList();
    }
  }

  private StateRow onlyRow() throws IOException {
    List<StateRow> rows = rows(zip(Deflater.NO_COMPRESSION));
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> rows(bytes))
        .withMessageContainingAll("s.xlsx", message);
  }

  @Test
  void theFirstSheetWithAHeaderIsRead() throws IOException {
    StateRow row = onlyRow();
    assertThat(row.place()).isEqualTo("s.xlsx, sheet \"States\", row 4 (data row 1)");
    assertThat(row.solve().temperature()).isEqualTo(298.15);
    assertThat(row.solve().pressure()).isCloseTo(101_325, within(1e-10));
    assertThat(row.solve().phases().get(0).composition())
        .containsExactly(new double[] {0.75, 0.25}, within(1e-15));
    assertThat(warnings).isEmpty();
  }

  @Test
  void laterSheetsDrawAWarningAndHiddenOnesAreLeft() throws IOException {
    useSheets("<sheet name='States' r:id='b'/><sheet name='More' r:id='a'/>");
    onlyRow();
    assertThat(warnings).singleElement().asString().contains("\"States\" is read");
    useSheets("<sheet name='Old' state='hidden' r:id='b'/><sheet name='More' r:id='a'/>");
    assertRefused(zip(1), "sheet \"More\", row 1: no header");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.9", "4, 0.9", "2, 90", "0, 90"})
  void aPercentageMeansWhatTheSheetShows(int style, String stored) throws IOException {
    useRow(
        "<c r='C4'><v>500</v></c><c r='D4' s='%d'><v>%s</v></c>".formatted(style, stored)
            + AMOUNTS);
    assertThat(onlyRow().solve().vaporFraction()).isCloseTo(0.9, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c s='3'><v>36526.5</v></c>                     | 2000-01-01 12:00:00
          <c s='3'><v>36526</v></c>                       | 2000-01-01
          <c s='3'><v>0.75</v></c>                        | 18:00:00
          <c><v>1.2E3</v></c>                             | 1200
          <c t='b'><v>1</v></c>                           | TRUE
          <c t='str'><f>A1</f><v>a, "b"_x000D_c</v></c>   | a, "b" c
          """)
  void aLabelIsCarriedAsItIsShown(String cell, String label) throws IOException {
    useRow(cell + AMOUNTS);
    assertThat(onlyRow().labels()).containsExactly(label);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c r='E4'><f>1+1</f><v/></c>       | saved without its value
          <c r='E4' t='e'><v>#DIV/0!</v></c> | "#DIV/0!" is not a number
          """)
  void aCellWithoutAValueIsNoZero(String cell, String message) throws IOException {
    useRow("<c r='B4'><v>25</v></c><c r='C4'><v>100</v></c>" + cell + "<c r='F4'><v>1</v></c>");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(onlyRow()::solve)
        .withMessageContainingAll("column \"CH4\"", message);
  }

  @Test
  void dataForAFitAreReadToo() throws IOException {
    parts.put(
        SHEET,
        sheet(
            "<row>"
                + text("T")
                + text("Psat [bar]")
                + "</row><row><c><v>150</v></c><c><v>10.405</v></c></row>"));
    List<Compound> methane = List.of(CompoundDatabase.require("methane"));
    InputStream csv = new ByteArrayInputStream("T,Psat\n150,1040500".getBytes(UTF_8));
    assertThat(
            MeasurementTable.read(
                    new ByteArrayInputStream(zip(1)), "s.xlsx", methane, warnings::add)
                .values())
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactlyElementsOf(
            MeasurementTable.read(csv, "s.csv", methane, warnings::add).values());
  }

  @Test
  void oversizedContentIsRefused() throws IOException {
    useRow(text("x".repeat(CsvRecords.LONGEST_RECORD + 1)));
    assertRefused(zip(1), "a cell is longer than the limit");
    useRow("<!--" + "x".repeat(2_000_000) + "-->");
    assertRefused(zip(1), "damaged");
    useRow("<x>".repeat(100) + "</x>".repeat(100));
    assertRefused(zip(1), "damaged");
    useRow(IntStream.range(0, 3000).mapToObj(i -> "<x" + i + "/>").collect(Collectors.joining()));
    assertRefused(zip(1), "damaged");
    useRow(" ".repeat(10_000_000));
    assertRefused(zip(6), "unpacks to more than the limit");
    parts.put(
        TEXTS, "<sst>" + ("<si><t>" + "x".repeat(100_000) + "</t></si>").repeat(168) + "</sst>");
    assertRefused(zip(Deflater.NO_COMPRESSION), "16 MB of text");
  }

  @Test
  void endlessListsAndNamesAreRefused() throws IOException {
    useRow(IntStream.range(0, 3000).mapToObj(i -> "<?x" + i + "?>").collect(Collectors.joining()));
    assertRefused(zip(1), "damaged");
    parts.put("xl/styles.xml", "<a><cellXfs>" + "<xf/>".repeat(100_001) + "</cellXfs></a>");
    assertRefused(zip(Deflater.NO_COMPRESSION), "100000 cell formats");
    parts.put("_rels/.rels", links(link("a", "officeDocument", "x".repeat(1001))));
    assertRefused(zip(1), "damaged");
    String many =
        IntStream.range(0, 10_001)
            .mapToObj(i -> link("r" + i, "worksheet", "a.xml"))
            .collect(Collectors.joining());
    parts.put("_rels/.rels", links(many));
    assertRefused(zip(Deflater.NO_COMPRESSION), "10000 sheets");
  }

  /** ECMA-376 has 1 January 1904 as day 0 of this system, and 1904 was a leap year. */
  @Test
  void daysMayCountFrom1904() throws IOException {
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904='1'/><sheets>"));
    useRow("<c s='3'><v>366</v></c>" + AMOUNTS);
    assertThat(onlyRow().labels()).containsExactly("1905-01-01");
  }

  @Test
  void progressFollowsTheSheet() throws IOException {
    String row = "<row><c/><c><v>25</v></c><c><v>100</v></c><c/><c><v>3</v></c></row>";
    parts.put(SHEET, sheet(HEADER + row.repeat(2000)));
    InputStream input = new ByteArrayInputStream(zip(Deflater.NO_COMPRESSION));
    try (StateTable table = new StateTable(input, "s.xlsx", GAS, warnings::add)) {
      for (int k = 0; k < 1000; k++) {
        assertThat(table.next()).isPresent();
      }
      assertThat(table.progress(0).orElseThrow()).isCloseTo(0.5, within(0.15));
    }
  }

  @Test
  void whatIsNoWorkbookIsRefused() throws IOException {
    parts.put(TEXTS, "<!DOCTYPE sst [<!ENTITY a 'methane'>]><sst><si><t>&a;</t></si></sst>");
    assertRefused(zip(1), "damaged");
    parts.remove("_rels/.rels");
    assertRefused(zip(1), "no .xlsx workbook");
    assertRefused(Arrays.copyOf(zip(1), 100), "damaged");
    assertRefused(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, "old .xls");
  }

  @Test
  void aDamagedArchiveGivesTheSameStateOrAMessage() throws IOException {
    byte[] good = zip(Deflater.NO_COMPRESSION);
    double volume = onlyRow().solve().volume();
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged = good.clone();
      damaged[random.nextInt(good.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(rows(damaged)).extracting(row -> row.solve().volume()).containsExactly(volume);
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(150, 299);
  }

  @Test
  void damagedXmlIsReadOrGetsAOneLineMessage() throws IOException {
    Map<String, String> good = Map.copyOf(parts);
    List<String> names = List.copyOf(parts.keySet());
    List<String> troublesome =
        List.of("", "-1", "99999999999", "1e999", "NaN", "%", "a b:", "<c/>", "ZZZZ");
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      parts.putAll(good);
      String name = trial % 2 == 0 ? SHEET : names.get(random.nextInt(names.size()));
      String xml = good.get(name);
      List<MatchResult> values =
          Pattern.compile("(?<==')[^']*|(?<=>)[^<]+").matcher(xml).results().toList();
      MatchResult value = values.get(random.nextInt(values.size()));
      String stranger = troublesome.get(random.nextInt(troublesome.size()));
      parts.put(name, xml.substring(0, value.start()) + stranger + xml.substring(value.end()));
      try {
        rows(zip(Deflater.NO_COMPRESSION)).forEach(StateRow::solve);
      } catch (FugaxException e) {
        assertThat(e.getMessage()).doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 499);
  }

  @Test
  void anEmptyLaterSheetDrawsNoWarning() throws IOException {
    parts.put("xl/worksheets/sheet1.xml", sheet(""));
    useSheets("<sheet name='States' r:id='b'/><sheet name='Sheet2' r:id='a'/>");
    onlyRow();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aSheetReadsAsCsvInBlocksOfAnySize() throws IOException {
    try (Workbook workbook = Workbook.open(new ByteArrayInputStream(zip(1)))) {
      Reader cover = workbook.sheet("Cover");
      char[] start = new char[4];
      assertThat(cover.read(start)).isEqualTo(4);
      StringWriter rest = new StringWriter();
      cover.transferTo(rest);
      cover.close();
      assertThat(new String(start) + rest).matches("\"?Project\"?\n");
    }
  }
}
