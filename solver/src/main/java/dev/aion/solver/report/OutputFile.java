package dev.aion.solver.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class OutputFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of the text. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Writes the file in UTF-8. */
  public static void write(Path file, Content content) throws IOException {
    write(file, StandardCharsets.UTF_8, content);
  }

  /** Replaces the file in one step, through links and with its permissions. */
  public static void write(Path file, Charset charset, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A pipe or device cannot be replaced.
      fill(file, charset, content);
      return;
    }
    if (exists && !Files.isWritable(file)) {
      // Renaming over it would succeed.
      throw new AccessDeniedException(file.toString());
    }
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".aion-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      Files.createFile(draft);
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      fill(draft, charset, content);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        // After a power cut, the new name must not be found without its text.
        written.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Charset charset, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file, charset)) {
      content.writeTo(out);
    }
  }

  /** Why a file could not be read or written, in plain words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure.getMessage();
  }
}
