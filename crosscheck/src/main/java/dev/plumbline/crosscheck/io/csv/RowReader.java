package dev.plumbline.crosscheck.io.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a table that hold anything, one at a time. */
final class RowReader {
  /** A comment, or the line with which psql ends a table or a COPY. */
  private static final Pattern NO_DATA = Pattern.compile("(?s)#.*|\\(\\d+ \\p{L}+\\)|\\\\\\.");

  /** A cell of the line that psql and Markdown draw under a header. */
  private static final Pattern RULE = Pattern.compile("(?:(?=[-+:]*---)[-+:]++)?");

  private final SourceFile text;
  private final Iterator<CSVRecord> records;
  private long linesRead;

  RowReader(SourceFile text, char delimiter) {
    this.text = text;
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try {
      // As Latin-1 each byte is a character, so a record's position is an offset into the source.
      records =
          CSVParser.parse(new ByteArrayInputStream(text.bytes()), ISO_8859_1, format).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first rows; fewer if the quotes go wrong, as they may under a wrong delimiter. */
  List<Row> top(int count) {
    List<Row> top = new ArrayList<>();
    try {
      for (Row row = next(); row != null && top.size() < count; row = next()) {
        top.add(row);
      }
      return top;
    } catch (Refusal badQuotes) {
      return top;
    }
  }

  /** Null at the end. */
  @Nullable Row next() {
    while (hasRecord()) {
      CSVRecord record = records.next();
      List<String> cells = new ArrayList<>(record.size());
      for (String cell : record.values()) {
        cells.add(new String(cell.getBytes(ISO_8859_1), UTF_8).strip());
      }
      linesRead = record.getParser().getCurrentLineNumber();
      Row row = new Row(cells, text.at((int) record.getCharacterPosition()));
      if (holdsData(row)) {
        return row;
      }
    }
    return null;
  }

  private static boolean holdsData(Row row) {
    if (row.width() == 1 && NO_DATA.matcher(row.cell(0)).matches()) {
      return false;
    }
    return !row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
  }

  private boolean hasRecord() {
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      throw new Refusal(
          text.name()
              + ":"
              + (linesRead + 1)
              + ": a quoted cell is not closed, or has text after its last quote",
          e);
    }
  }
}
