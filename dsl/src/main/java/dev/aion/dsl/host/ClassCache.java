package dev.aion.dsl.host;

import dev.aion.dsl.UserCache;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compiled classes, in files named after their sources and their compiler. An entry appears in one
 * step, carries its own checksum, and names the library classes that it was compiled against. A
 * cache that cannot be used or trusted only costs time.
 */
final class ClassCache {
  private static final int DIGEST_BYTES = 32;
  private static final int MOST_ENTRIES = 500;

  private final Path directory;
  private final ClassLoader libraries;
  private final String compiler;

  /** The compiler is given as any text that changes with its version and its options. */
  ClassCache(Path directory, ClassLoader libraries, String compiler) {
    this.compiler = compiler;
    this.directory = directory;
    this.libraries = libraries;
  }

  /** The bytes of a class named as in {@code a/b/C}. */
  static Optional<byte[]> classFile(ClassLoader loader, String path) {
    try (InputStream in = loader.getResourceAsStream(path + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Optional<Map<String, byte[]>> read(List<JavaSource> sources) {
    try {
      if (!UserCache.isPrivate(directory)) {
        return Optional.empty();
      }
      byte[] entry = Files.readAllBytes(file(sources));
      int length = entry.length - DIGEST_BYTES;
      if (length < 0
          || !Arrays.equals(
              digest(Arrays.copyOf(entry, length)),
              Arrays.copyOfRange(entry, length, entry.length))) {
        return Optional.empty();
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
      Map<String, byte[]> against = readMap(in);
      boolean current =
          against.keySet().stream()
              .allMatch(name -> Arrays.equals(against.get(name), fingerprint(name)));
      return current ? Optional.of(readMap(in)) : Optional.empty();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  void write(List<JavaSource> sources, Set<String> used, Map<String, byte[]> classes) {
    try {
      if (!directory.isAbsolute()) {
        return;
      }
      Files.createDirectories(directory.getParent());
      if (UserCache.isPrivate(directory)) {
        ByteArrayOutputStream entry = new ByteArrayOutputStream();
        writeMap(used.stream().collect(Collectors.toMap(name -> name, this::fingerprint)), entry);
        writeMap(classes, entry);
        entry.write(digest(entry.toByteArray()));
        Path draft = Files.write(Files.createTempFile(directory, "draft", ""), entry.toByteArray());
        Files.move(draft, file(sources), StandardCopyOption.ATOMIC_MOVE);
        evict();
      }
    } catch (IOException unusable) {
      // The classes are at hand, and the next run compiles them again.
    }
  }

  /** Drops the older half of a full cache. */
  private void evict() throws IOException {
    Map<Path, Long> ages;
    try (Stream<Path> files = Files.list(directory)) {
      ages = files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
    if (ages.size() > MOST_ENTRIES) {
      List<Path> oldestFirst =
          ages.keySet().stream().sorted(Comparator.comparing(ages::get)).toList();
      for (Path file : oldestFirst.subList(0, ages.size() / 2)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private Path file(List<JavaSource> sources) {
    StringBuilder content =
        new StringBuilder("java " + Runtime.version().feature() + " " + compiler);
    for (JavaSource source : sources) {
      String text = source.text();
      content
          .append('\n')
          .append(source.className())
          .append(' ')
          .append(text.length())
          .append('\n')
          .append(text);
    }
    return directory.resolve(
        HexFormat.of().formatHex(digest(content.toString().getBytes(StandardCharsets.UTF_8))));
  }

  private byte[] fingerprint(String library) {
    return digest(classFile(libraries, library).orElse(new byte[0]));
  }

  private static byte[] digest(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static Map<String, byte[]> readMap(DataInputStream in) throws IOException {
    Map<String, byte[]> map = new TreeMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      map.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return map;
  }

  private static void writeMap(Map<String, byte[]> map, OutputStream to) throws IOException {
    DataOutputStream out = new DataOutputStream(to);
    out.writeInt(map.size());
    for (Map.Entry<String, byte[]> entry : map.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().length);
      out.write(entry.getValue());
    }
  }
}
