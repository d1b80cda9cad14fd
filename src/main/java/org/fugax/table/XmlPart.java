package org.fugax.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fugax.text.DecodingReader;
import org.jspecify.annotations.Nullable;

/** One XML file in a workbook, read an element at a time in bounded memory and time. */
final class XmlPart {
  /** Spreadsheets shrink by 5 to 30 times; only padding does by hundreds. */
  static final int MOST_COMPRESSION = 200;

  private static final int SMALL_PART = 8 << 20;

  /** The parser holds a tag or a comment whole, so it gets only this many bytes for a step. */
  private static final int LONGEST_STEP = 1 << 20;

  private static final int DEEPEST_NESTING = 64;

  /** The parser also keeps every name that it has met. */
  private static final int MOST_NAMES = 2000;

  private final ZipEntry entry;
  private final XMLStreamReader xml;
  private final CRC32 checksum = new CRC32();
  private final Set<String> names = new HashSet<>();
  private long bytesRead;
  private long bytesBeforeStep;
  private int depth;

  /** The archive closes the part's stream. */
  XmlPart(ZipFile archive, ZipEntry entry) throws IOException {
    this.entry = entry;
    if (entry.getSize() > SMALL_PART
        && entry.getSize() / MOST_COMPRESSION > entry.getCompressedSize()) {
      throw new IOException(
          "it unpacks to more than the limit of "
              + MOST_COMPRESSION
              + " times its size. Save the table as CSV");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      // Given bytes, the parser would print its complaints about their encoding.
      xml =
          factory.createXMLStreamReader(new DecodingReader(bounded(archive.getInputStream(entry))));
    } catch (XMLStreamException | IOException e) {
      throw damaged(e);
    }
  }

  private InputStream bounded(InputStream input) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        bytesRead += Math.max(count, 0);
        checksum.update(buffer, offset, Math.max(count, 0));
        if (bytesRead > entry.getSize() || bytesRead - bytesBeforeStep > LONGEST_STEP) {
          throw new IOException("oversized content");
        }
        // ZipFile does not look at the checksum, and a damaged digit would pass for data.
        if (bytesRead == entry.getSize() && checksum.getValue() != entry.getCrc()) {
          throw new IOException("wrong checksum");
        }
        return count;
      }
    };
  }

  /** Moves to the next element that starts inside the one at this depth; 0 is the whole part. */
  boolean nextIn(int parentDepth) throws IOException {
    while (depth >= parentDepth) {
      int event = step();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
    return false;
  }

  /** Moves to the next element of this name anywhere in the part. */
  boolean next(String name) throws IOException {
    while (nextIn(0)) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Empty if the current element has none of this name, in any namespace. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Appends the text of the current element, and moves past its end. */
  void appendText(StringBuilder text) throws IOException {
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > CsvRecords.LONGEST_RECORD) {
        throw new IOException(
            "a cell is longer than the limit of "
                + CsvRecords.LONGEST_RECORD
                + " characters. Shorten it");
      }
    }
  }

  /** The text of a string item, which may come in runs of several fonts. */
  String richText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextIn(own); ) {
      if (is("t")) {
        appendText(text);
      } else if (is("rPh")) {
        appendText(new StringBuilder()); // A hint at the pronunciation.
      }
    }
    return text.toString();
  }

  double progress() {
    return (double) bytesRead / Math.max(entry.getSize(), 1);
  }

  private int step() throws IOException {
    bytesBeforeStep = bytesRead;
    int event;
    try {
      event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
      noteNames();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
      names.add(xml.getPITarget());
    }
    if (depth > DEEPEST_NESTING || names.size() > MOST_NAMES || event == XMLStreamConstants.DTD) {
      throw damaged(null);
    }
    return event;
  }

  private void noteNames() {
    names.add(xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributeLocalName(i));
    }
    for (int i = 0; i < xml.getNamespaceCount(); i++) {
      names.add(xml.getNamespacePrefix(i) + " " + xml.getNamespaceURI(i));
    }
  }

  static IOException damaged(@Nullable Exception cause) {
    return new IOException(
        "it is a damaged workbook. Save it again from a spreadsheet, as .xlsx or CSV", cause);
  }
}
