package org.fugax.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * An .xlsx file (Office Open XML): its visible worksheets, and the texts and formats that they
 * share. It rests on the JDK's ZIP and XML readers, since the workbook libraries add megabytes and
 * set no bound on what they keep.
 */
final class Workbook implements Closeable {
  static final int LARGEST_MEGABYTES = 512;
  static final int MOST_TEXT_MEGABYTES = 16;

  private static final int MOST_TEXTS = 2_000_000;
  private static final int MOST_PARTS = 10_000;
  private static final int LONGEST_NAME = 1000;

  /** A link from one part to another, whose path in the archive is the target. */
  private record Link(String type, String target) {}

  private final ZipFile archive;
  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final CellFormats formats = new CellFormats();

  // One buffer of UTF-8 in place of a million small strings.
  private byte[] texts = new byte[0];
  private int[] textStarts = new int[64];
  private int textCount;

  private Workbook(ZipFile archive) {
    this.archive = archive;
  }

  /** An archive's index is at its end, so the input is first copied to a temporary file. */
  static Workbook open(InputStream input) throws IOException {
    Path copy = Files.createTempFile("fugax-", ".xlsx");
    copy.toFile().deleteOnExit(); // Also on Ctrl-C.
    Workbook workbook;
    try {
      copy(input, copy);
      workbook = new Workbook(new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE));
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e instanceof ZipException ? XmlPart.damaged(e) : e;
    }
    try {
      workbook.readContents();
      return workbook;
    } catch (IOException | IllegalArgumentException e) {
      workbook.close();
      throw e instanceof IOException explained ? explained : XmlPart.damaged(e);
    }
  }

  private static void copy(InputStream input, Path target) throws IOException {
    try (OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
        size += count;
        if (size > (long) LARGEST_MEGABYTES << 20) {
          throw tooMuch(LARGEST_MEGABYTES + " MB");
        }
        out.write(buffer, 0, count);
      }
    }
  }

  private void readContents() throws IOException {
    String main =
        links("").values().stream()
            .filter(link -> link.type().equals("officeDocument"))
            .map(Link::target)
            .findFirst()
            .orElse("");
    if (!main.endsWith(".xml") || main.startsWith("word/")) {
      throw new IOException("it is an archive, but no .xlsx workbook. Save it as .xlsx or CSV");
    }
    Map<String, Link> links = links(main);
    for (XmlPart book = part(main); book.nextIn(0); ) {
      Link link = book.is("sheet") ? links.remove(book.attribute("id")) : null;
      if (book.is("workbookPr") && book.attribute("date1904").matches("1|true")) {
        formats.countDaysFrom1904();
      } else if (link != null
          && link.type().equals("worksheet")
          && book.attribute("state").matches("|visible")) {
        sheets.put(brief(book.attribute("name")), link.target());
      }
    }
    for (Link link : links.values()) {
      if (link.type().equals("sharedStrings") && textCount == 0) {
        readTexts(part(link.target()));
      } else if (link.type().equals("styles")) {
        formats.read(part(link.target()));
      }
    }
  }

  /** The links of a part, by their ids; the empty path is the archive itself. */
  private Map<String, Link> links(String path) throws IOException {
    int slash = path.lastIndexOf('/') + 1;
    String list = path.substring(0, slash) + "_rels/" + path.substring(slash) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.getEntry(list) == null) {
      return links;
    }
    for (XmlPart part = part(list); part.next("Relationship"); ) {
      if (links.size() == MOST_PARTS) {
        throw tooMuch(MOST_PARTS + " sheets");
      }
      if (!part.attribute("TargetMode").equals("External")) {
        String type = brief(part.attribute("Type"));
        URI target = URI.create("/" + path).resolve(brief(part.attribute("Target")));
        links.put(
            brief(part.attribute("Id")),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                String.valueOf(target.getPath()).replaceFirst("^/", "")));
      }
    }
    return links;
  }

  private static String brief(String name) throws IOException {
    if (name.length() > LONGEST_NAME) {
      throw XmlPart.damaged(null);
    }
    return name;
  }

  private void readTexts(XmlPart part) throws IOException {
    while (part.next("si")) {
      byte[] text = part.richText().getBytes(UTF_8);
      int start = textStarts[textCount];
      int end = start + text.length;
      if (end > MOST_TEXT_MEGABYTES << 20) {
        throw tooMuch(MOST_TEXT_MEGABYTES + " MB of text");
      }
      if (++textCount > MOST_TEXTS) {
        throw tooMuch(MOST_TEXTS + " different texts");
      }
      if (textCount == textStarts.length) {
        textStarts = Arrays.copyOf(textStarts, 2 * textCount);
      }
      if (end > texts.length) {
        texts = Arrays.copyOf(texts, 2 * Integer.highestOneBit(end));
      }
      System.arraycopy(text, 0, texts, start, text.length);
      textStarts[textCount] = end;
    }
  }

  private XmlPart part(String path) throws IOException {
    ZipEntry entry = archive.getEntry(path);
    if (entry == null) {
      throw XmlPart.damaged(null);
    }
    return new XmlPart(archive, entry);
  }

  static IOException tooMuch(String limit) {
    return new IOException(
        "it has more than the limit of " + limit + " for a workbook. Save the table as CSV");
  }

  /** In the order of their tabs. */
  List<String> sheetNames() {
    return List.copyOf(sheets.keySet());
  }

  SheetReader sheet(String name) throws IOException {
    return new SheetReader(this, part(Objects.requireNonNull(sheets.get(name))));
  }

  boolean anyHasCells(List<String> names) throws IOException {
    for (String name : names) {
      if (part(Objects.requireNonNull(sheets.get(name))).next("c")) {
        return true;
      }
    }
    return false;
  }

  String text(int index) throws IOException {
    if (index < 0 || index >= textCount) {
      throw XmlPart.damaged(null);
    }
    return new String(texts, textStarts[index], textStarts[index + 1] - textStarts[index], UTF_8);
  }

  CellFormats formats() {
    return formats;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
