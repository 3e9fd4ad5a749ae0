package dev.aion.dsl;

import dev.aion.solver.report.OutputFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A model's text, with what is needed to save it as it was found.
 *
 * @param name the file as the user named it
 * @param marked whether the file starts with a byte-order mark, which the text leaves out
 */
public record Source(String name, String text, Charset charset, boolean marked) {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 16 << 20;

  /** The byte-order mark. */
  public static final String MARK = "\uFEFF";

  private static final int SAMPLE = 4096;

  /** Text that comes from an editor or a test. */
  public Source(String name, String text) {
    this(name, text, StandardCharsets.UTF_8, false);
  }

  /** Reads a file in whichever of the {@link Encodings} it has. */
  public static Source read(String name) throws UsageException {
    requireFile(name);
    try (InputStream in = Files.newInputStream(path(name))) {
      return decode(name, in.readNBytes(MAX_BYTES + 1));
    } catch (IOException failure) {
      throw UsageException.cannot("read", name, failure);
    }
  }

  /** Refuses a name that is missing or a directory, without reading anything. */
  public static void requireFile(String name) throws UsageException {
    if (Files.isDirectory(path(name))) {
      throw new UsageException(name + " is a directory, not a model");
    }
    if (Files.notExists(path(name))) {
      throw UsageException.cannot("read", name, new NoSuchFileException(name));
    }
  }

  /** The path that a user named. */
  public static Path path(String name) throws UsageException {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new UsageException("'" + name + "' is not a usable file name: " + invalid.getReason());
    }
  }

  private static Source decode(String name, byte[] bytes) throws UsageException {
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    Encodings.Decoded decoded = Encodings.decode(bytes);
    Charset charset = decoded.charset();
    String text = decoded.text();
    if (isBinary(text)) {
      throw new UsageException(name + " is not a text file in UTF-8, UTF-16 or Windows-1252");
    }
    Optional<Long> damaged = decoded.damagedLine();
    if (damaged.isPresent()) {
      throw new UsageException(
          String.format(
              Locale.ROOT,
              "%s is in %s, but its line %d is damaged or in another encoding. Retype that line's special characters",
              name,
              charset,
              damaged.get()));
    }
    boolean marked = text.startsWith(MARK);
    return new Source(name, text.substring(marked ? 1 : 0), charset, marked);
  }

  /** The refusal of a file of more than {@link #MAX_BYTES}. */
  public static UsageException tooLarge(String name) {
    return new UsageException(name + " is larger than the limit of 16 MB");
  }

  /** A file that comes with Aion, by its path from the class's package. */
  public static Source bundled(Class<?> owner, String path) {
    try (InputStream in = owner.getResourceAsStream(path)) {
      String name = path.substring(path.lastIndexOf('/') + 1);
      return new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** Whether the characters are not text: there is a zero among them, or many control codes. */
  public static boolean isBinary(String text) {
    String head = text.substring(0, Math.min(text.length(), SAMPLE));
    long codes = head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return text.indexOf(0) >= 0 || codes > 2 && codes > head.length() / 25;
  }

  /** Replaces the file's text in one step, in its own encoding. */
  public void overwrite(String newText) throws UsageException {
    try {
      OutputFile.write(path(name), charset, out -> out.write((marked ? MARK : "") + newText));
    } catch (IOException failure) {
      throw UsageException.cannot("write", name, failure);
    }
  }

  /** The file that the name stands for, if there is one. */
  public Optional<Path> file() {
    return Optional.of(new File(name)).filter(File::isFile).map(File::toPath);
  }

  /** The lines, without their ends. */
  public List<String> lines() {
    return text.lines().toList();
  }
}
