package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;

/** Turns text of any encoding into UTF-8 whose minus signs, spaces and line ends are ASCII. */
final class Encoding {
  private static final int BLOCK = 4096;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private Encoding() {}

  /** The file as plain text. Most files are that already, and are not copied. */
  static SourceFile decode(SourceFile file) {
    byte[] bytes = file.bytes();
    if (isPlain(bytes)) {
      return file;
    }
    Optional<Charset> wide = wideCharset(bytes);
    Optional<byte[]> text = transcode(bytes, wide.orElse(UTF_8).newDecoder());
    if (text.isEmpty() && wide.isEmpty()) {
      // Numbers and keywords are ASCII in every code page, so the wrong one only garbles names.
      CharsetDecoder legacy = Charset.forName("windows-1252").newDecoder();
      text = transcode(bytes, legacy.onUnmappableCharacter(CodingErrorAction.REPLACE));
    }
    SourceFile decoded = text.isEmpty() ? file : new SourceFile(file.name(), text.get());
    if (text.isEmpty() || decoded.contains('\0')) {
      throw file.refusal(
          "has zero bytes in it, but is neither whole UTF-16 text, a Shapefile, WKB"
              + " nor a whole binary STL file");
    }
    return decoded;
  }

  /** Whether a file cannot be text, in any encoding. */
  static boolean isBinary(SourceFile file) {
    return wideCharset(file.bytes()).isEmpty() && file.contains('\0');
  }

  /** Goes block by block, since a method that is called often is compiled sooner than a loop. */
  private static boolean isPlain(byte[] bytes) {
    for (int from = 0; from < bytes.length; from += BLOCK) {
      if (!isPlain(bytes, from, Math.min(from + BLOCK, bytes.length))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] < ' ' && !Cursor.isSpace(bytes[i])) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 or UTF-32, by the byte-order mark or else by the zeros of a first ASCII character. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (bytes.length < 2) {
      return Optional.empty();
    }
    int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    int second = bytes.length < 4 ? -1 : (bytes[2] & 0xff) << 8 | (bytes[3] & 0xff);
    if (first == 0 && (second == 0xfeff || (second > 0 && second < 0x80))) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (first == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
      return Optional.of(second == 0 ? Charset.forName("UTF-32LE") : UTF_16LE);
    }
    boolean bigEndian = first == 0xfeff || (bytes[0] == 0 && bytes[1] != 0);
    return bigEndian ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** Empty if the bytes are not in the decoder's encoding. */
  private static Optional<byte[]> transcode(byte[] bytes, CharsetDecoder decoder) {
    ByteArrayOutputStream utf8 = new ByteArrayOutputStream(bytes.length);
    try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), decoder);
        Writer out = new OutputStreamWriter(utf8, UTF_8)) {
      char[] block = new char[BLOCK];
      int length = in.read(block);
      int from = block[0] == BYTE_ORDER_MARK ? 1 : 0;
      while (length > 0) {
        for (int i = from; i < length; i++) {
          block[i] = plain(block[i]);
        }
        out.write(block, from, length - from);
        length = in.read(block);
        from = 0;
      }
    } catch (IOException malformed) {
      return Optional.empty();
    }
    return Optional.of(utf8.toByteArray());
  }

  /**
   * Thin spaces are left alone: they separate thousands, and as white space would silently cut one
   * number in two.
   */
  private static char plain(char c) {
    return switch (c) {
      case 0x2212, 0x2013 -> '-'; // the minus sign, and the dash that word processors make of it
      case 0xa0, 0x3000, 0xfeff -> ' '; // no-break and wide spaces, and the mark of a joined file
      case 0x1a, 0x1e, 0x85, 0x2028, 0x2029 -> '\n'; // ends of DOS files, JSON records and lines
      default -> c;
    };
  }
}
