package dev.aion.dsl;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from a file's bytes how it is encoded. Every host reads models by these rules. */
public final class Encodings {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** The Western accents and the symbols, whose bytes in UTF-8 no single-byte text has. */
  private static final Pattern ACCENT_OR_SYMBOL =
      Pattern.compile("[\\u0080-\\u00FF\\u2000-\\u2FFF]");

  private static final char UNREADABLE = '\uFFFD';

  /**
   * A file's text in its likeliest encoding.
   *
   * @param damagedLine the first line, from 1, whose bytes mean nothing in that encoding
   */
  record Decoded(Charset charset, String text, Optional<Long> damagedLine) {}

  /** An encoding of two bytes a character, and the codes that everyday text is written with. */
  private record DoubleByte(String name, IntPredicate everyday) {}

  /** Each with its punctuation, kana and the first level of its Chinese characters. */
  private static final List<DoubleByte> DOUBLE_BYTE =
      List.of(
          new DoubleByte(
              "GBK",
              code ->
                  (code & 0xFF) > 0xA0
                      && (code > 0xA1A0 && code < 0xA400 || code > 0xB0A0 && code < 0xD800)),
          new DoubleByte("windows-31j", code -> code >= 0x8140 && code <= 0x9872));

  private Encodings() {}

  /** The encoding in which the bytes are most likely meant, even if they are damaged in it. */
  public static Charset guess(byte[] bytes) {
    return decode(bytes).charset;
  }

  static Decoded decode(byte[] bytes) {
    // Without a mark, UTF-16 shows by the zero byte in its first character, which is ASCII.
    int head = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    if (head == 0xFEFF || head != 0 && head < 0x80) {
      return decode(bytes, StandardCharsets.UTF_16BE);
    }
    if (head == 0xFFFE || head != 0 && (head & 0x80FF) == 0) {
      return decode(bytes, StandardCharsets.UTF_16LE);
    }
    Decoded unicode = decode(bytes, StandardCharsets.UTF_8);
    if (unicode.damagedLine.isEmpty() || unicode.text.startsWith(Source.MARK)) {
      return unicode;
    }
    for (DoubleByte encoding : DOUBLE_BYTE) {
      if (Charset.isSupported(encoding.name) && readsWell(bytes, encoding)) {
        return decode(bytes, Charset.forName(encoding.name));
      }
    }
    if (isPartlyUnicode(unicode.text)) {
      return unicode;
    }
    Decoded western = decode(bytes, WINDOWS);
    return western.damagedLine.isEmpty() ? western : decode(bytes, StandardCharsets.ISO_8859_1);
  }

  private static Decoded decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf(UNREADABLE) < 0) {
      return new Decoded(charset, text, Optional.empty());
    }
    CharBuffer sound = CharBuffer.allocate(bytes.length + 1);
    boolean damaged = charset.newDecoder().decode(ByteBuffer.wrap(bytes), sound, true).isError();
    long line = sound.put('?').flip().toString().lines().count();
    return new Decoded(charset, text, damaged ? Optional.of(line) : Optional.empty());
  }

  /**
   * Whether saving the text would give the same bytes, and most of its special characters are
   * everyday ones, beside another special one or alone in quotes. A Western accent and the next
   * letter may look like one such character, but seldom like two in a row.
   */
  private static boolean readsWell(byte[] bytes, DoubleByte encoding) {
    Charset charset = Charset.forName(encoding.name);
    String text = new String(bytes, charset);
    if (!Arrays.equals(bytes, text.getBytes(charset))) {
      return false;
    }
    int balance = 0;
    for (int at = 0; at < text.length(); at++) {
      if (isSpecial(text, at)) {
        int code = new BigInteger(1, text.substring(at, at + 1).getBytes(charset)).intValue();
        boolean inRun = isSpecial(text, at - 1) || isSpecial(text, at + 1) || isQuoted(text, at);
        balance += inRun && encoding.everyday.test(code) ? 1 : -1;
      }
    }
    return balance > 0;
  }

  private static boolean isQuoted(String text, int at) {
    return Stream.of("'", "\"")
        .anyMatch(quote -> text.startsWith(quote, at - 1) && text.startsWith(quote, at + 1));
  }

  private static boolean isSpecial(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) > 0x7F;
  }

  /**
   * Whether some line has an accent or symbol of UTF-8, and no more bytes that UTF-8 cannot read
   * than characters that it can. Other encodings of two bytes have such a pair only by chance.
   */
  private static boolean isPartlyUnicode(String text) {
    return text.lines()
        .filter(line -> ACCENT_OR_SYMBOL.matcher(line).find())
        .anyMatch(
            line ->
                line.chars().filter(c -> c > 0x7F).map(c -> c == UNREADABLE ? -1 : 1).sum() >= 0);
  }
}
