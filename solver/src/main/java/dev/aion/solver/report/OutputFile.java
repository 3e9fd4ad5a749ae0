package dev.aion.solver.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Writes a file whole or not at all. */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

  /** The temporary files of this process. */
  private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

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

  /**
   * Replaces the file in one step, through links, and with its owner and permissions. Where a new
   * file could not stand in for the old one, the finished text is copied into the old one.
   */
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
    Path target = behindLinks(file);
    boolean beside = !exists || Files.isWritable(target.getParent());
    Path folder = beside ? target.getParent() : Path.of(System.getProperty("java.io.tmpdir"));
    Path draft = folder.resolve(".aion-" + UUID.randomUUID() + ".tmp");
    DRAFTS.add(draft);
    try {
      Files.createFile(draft);
      boolean standsIn = (!exists || imitate(target, draft)) && beside;
      fill(draft, charset, content);
      if (standsIn) {
        rename(draft, target);
      } else {
        overwrite(target, draft);
      }
    } finally {
      Files.deleteIfExists(draft);
      DRAFTS.remove(draft);
    }
  }

  /** Deletes what is being written now. For a process that is about to end in the middle. */
  public static void discardDrafts() {
    synchronized (DRAFTS) {
      DRAFTS.forEach(draft -> draft.toFile().delete());
    }
  }

  /** Where a chain of links ends, even if no file is there yet. */
  private static Path behindLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Gives the draft the file's permissions and owners. False if it cannot replace the file. */
  private static boolean imitate(Path file, Path draft) throws IOException {
    if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return true;
    }
    Map<String, Object> wanted = Files.readAttributes(file, "unix:mode,uid,gid,nlink");
    try {
      for (String attribute : List.of("mode", "gid", "uid")) {
        if (!wanted.get(attribute).equals(Files.getAttribute(draft, "unix:" + attribute))) {
          Files.setAttribute(draft, "unix:" + attribute, wanted.get(attribute));
        }
      }
    } catch (FileSystemException notOursToGive) {
      return false;
    }
    return wanted.get("nlink").equals(1);
  }

  private static void rename(Path draft, Path target) throws IOException {
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      // After a power cut, the new name must not be found without its text.
      written.force(false);
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Holds {@link #discardDrafts} back, so that the process does not end half-way. */
  private static void overwrite(Path target, Path draft) throws IOException {
    synchronized (DRAFTS) {
      try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
        out.truncate(Files.copy(draft, Channels.newOutputStream(out)));
      }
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
