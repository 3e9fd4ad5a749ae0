package dev.aion.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.stream.Stream;

/** Packs Aion's bundles and its feature at one version, and publishes them with p2. */
record Site(Path root, String version) {
  private static final List<String> LEGAL =
      List.of("LICENSE", "NOTICE.md", "cli/src/main/distribution/licenses");

  /** Lays out {@code plugins} and {@code features} in the directory, and returns it. */
  Path stage(Path directory) throws IOException {
    Archives.empty(directory);
    Path solver;
    try (Stream<Path> built = Files.list(root.resolve("solver/target"))) {
      solver =
          built
              .filter(file -> file.getFileName().toString().matches("solver-.*\\.jar"))
              .findFirst()
              .orElseThrow();
    }
    bundle(solver, "update-site", directory.resolve("plugins/dev.aion.solver_" + version + ".jar"));
    bundle(
        root.resolve("dsl.ui/target/dsl.ui.jar"),
        "dsl.ui",
        directory.resolve("plugins/dev.aion.ui_" + version + ".jar"));
    Path feature = Files.createDirectories(directory.resolve("feature"));
    Files.writeString(feature.resolve("feature.xml"), template("feature.xml"));
    addLegal(feature);
    Files.createDirectories(directory.resolve("features"));
    Archives.zip(feature, directory.resolve("features/dev.aion.feature_" + version + ".jar"));
    Files.writeString(directory.resolve("category.xml"), template("category.xml"));
    return directory;
  }

  /** Copies a jar as a bundle of this version, with the libraries that a module gathered inside. */
  void bundle(Path jar, String librariesOf, Path bundle) throws IOException {
    Files.createDirectories(bundle.getParent());
    Files.copy(jar, bundle);
    Archives.edit(
        bundle,
        (contents, headers) -> {
          StringJoiner classPath = new StringJoiner(",").add(".");
          Files.createDirectories(contents.resolve("lib"));
          for (Path library : Archives.list(root.resolve(librariesOf).resolve("target/lib"))) {
            classPath.add("lib/" + library.getFileName());
            Files.copy(library, contents.resolve("lib/" + library.getFileName()));
          }
          addLegal(contents);
          headers.putValue("Bundle-Version", version);
          headers.putValue("Bundle-ClassPath", classPath.toString());
          // With its libraries inside it, the bundle must not be wired to the host's versions.
          headers.remove(new Attributes.Name("Import-Package"));
          pinSolver(headers);
        });
  }

  /** Our bundles share classes without a stable API between them, so they upgrade together. */
  private void pinSolver(Attributes headers) {
    String required = headers.getValue("Require-Bundle");
    if (required != null) {
      String exactly = "dev.aion.solver;bundle-version=\"[" + version + "," + version + "]\",";
      headers.putValue("Require-Bundle", required.replace("dev.aion.solver,", exactly));
    }
  }

  private void addLegal(Path directory) throws IOException {
    for (String name : LEGAL) {
      Path source = root.resolve(name);
      Archives.copy(source, directory.resolve(source.getFileName().toString()));
    }
  }

  private String template(String name) throws IOException {
    try (InputStream in = Site.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("@VERSION@", version);
    }
  }

  /** Turns what was staged into a new repository, and returns that. */
  Path publish(Path staged, Workbench tools, Path repository) throws IOException {
    Archives.empty(repository);
    tools.publish(staged, repository);
    tools.p2(
        "publisher.CategoryPublisher",
        "-metadataRepository",
        Workbench.uri(repository),
        "-categoryDefinition",
        Workbench.uri(staged.resolve("category.xml")),
        "-categoryQualifier",
        "dev");
    return repository;
  }
}
