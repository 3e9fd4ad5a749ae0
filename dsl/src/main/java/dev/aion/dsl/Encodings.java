package dev.aion.dsl;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells from a file's bytes how it is encoded. Every host reads models by these rules. */
public final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /**
   * A byte-order mark, an accented letter or a symbol in UTF-8, as its bytes read in ISO 8859-1. No
   * text in a single-byte encoding has these.
   */
  private static final Pattern SURELY_UTF_8 =
      Pattern.compile("^\\xEF\\xBB\\xBF|[\\xC2\\xC3][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");

  private Encodings() {}

  /** The encoding in which the bytes are most likely meant, even if they are damaged in it. */
  public static Charset guess(byte[] bytes) {
    // Without a mark, UTF-16 shows by the zero byte in its first character, which is ASCII.
    int head = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    if (head == 0xFEFF || head != 0 && head < 0x80) {
      return StandardCharsets.UTF_16BE;
    }
    if (head == 0xFFFE || head != 0 && (head & 0x80FF) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (damagedLine(bytes, StandardCharsets.UTF_8).isEmpty()
        || SURELY_UTF_8.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
      return StandardCharsets.UTF_8;
    }
    return damagedLine(bytes, WINDOWS).isEmpty() ? WINDOWS : StandardCharsets.ISO_8859_1;
  }

  /** The first line, from 1, whose bytes mean nothing in the encoding. */
  static Optional<Long> damagedLine(byte[] bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.length + 1);
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()
        ? Optional.of(text.put('?').flip().toString().lines().count())
        : Optional.empty();
  }
}
