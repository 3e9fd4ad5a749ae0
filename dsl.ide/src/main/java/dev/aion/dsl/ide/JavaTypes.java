package dev.aion.dsl.ide;

import dev.aion.solver.Cancellation;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The classes that completion knows without an import: the JDK's common ones, Choco's and ours. */
final class JavaTypes {
  private static final List<String> JDK =
      List.of(
          "java/lang",
          "java/util",
          "java/util/function",
          "java/util/stream",
          "java/math",
          "java/io",
          "java/nio/file");
  private static final Pattern USEFUL =
      Pattern.compile(
          "(java/|org/chocosolver/solver/|dev/aion/solver/\\w+/(lattice|queue|store)/)[\\w/]+\\.class");

  /** Qualified names. Some are not public. */
  static final List<String> ALL = list();

  private JavaTypes() {}

  private static List<String> list() {
    List<String> files = new ArrayList<>();
    try {
      Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
      for (String folder : JDK) {
        try (Stream<Path> classes = Files.list(base.resolve(folder))) {
          classes.forEach(file -> files.add(base.relativize(file).toString()));
        }
      }
      for (Class<?> member : List.of(org.chocosolver.solver.Model.class, Cancellation.class)) {
        files.addAll(
            entries(
                new File(
                    URLDecoder.decode(
                        member
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .getPath()
                            .replace("+", "%2B"),
                        StandardCharsets.UTF_8))));
      }
    } catch (IOException unlisted) {
      // Completion then offers only the classes that were listed, and those that the model names.
    }
    return files.stream()
        .filter(USEFUL.asMatchPredicate())
        .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
        .sorted()
        .toList();
  }

  private static List<String> entries(File library) throws IOException {
    if (library.isDirectory()) {
      try (Stream<Path> files = Files.walk(library.toPath())) {
        return files
            .map(file -> library.toPath().relativize(file).toString().replace('\\', '/'))
            .toList();
      }
    }
    try (ZipFile jar = new ZipFile(library)) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }

  static String simple(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  static boolean isPublic(String qualified) {
    try {
      return Modifier.isPublic(
          Class.forName(qualified, false, JavaTypes.class.getClassLoader()).getModifiers());
    } catch (ClassNotFoundException | LinkageError unusable) {
      return false;
    }
  }
}
