package dev.aion.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An Eclipse installation in a directory. One that is {@linkplain #assemble assembled} from the
 * pinned bundles needs no download, and is also the tool that runs p2.
 */
record Workbench(Path home) {
  /** The bundles that must start by themselves, with their start levels. */
  static final Map<String, Integer> STARTED =
      Map.of(
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.apache.felix.scr", 2,
          "org.eclipse.core.runtime", 4);

  static final String OWN = "dev.aion.workbench";

  private static final String FRAMEWORK = "org.eclipse.osgi";
  private static final String CSS_PARSER = "org.apache.batik.css";
  private static final String XML_PACKAGES = "javax.*,org.w3c.*,org.xml.*";
  private static final long P2_MINUTES = 10;

  /** Lays out the jars of both directories as a workbench that can start. */
  static Workbench assemble(Path platform, Path extras, Path home) throws IOException {
    Workbench workbench = new Workbench(Archives.empty(home));
    Files.createDirectories(workbench.plugins());
    List<Path> plain = new ArrayList<>();
    for (Path jar :
        Stream.concat(Archives.list(platform).stream(), Archives.list(extras).stream()).toList()) {
      Attributes headers = Archives.headers(jar);
      String name = headers.getValue("Bundle-SymbolicName");
      if (name == null) {
        plain.add(jar);
      } else {
        Files.copy(
            jar,
            workbench
                .plugins()
                .resolve(
                    name.split(";")[0].strip()
                        + "_"
                        + headers.getValue("Bundle-Version")
                        + ".jar"));
      }
    }
    workbench.wrapCssParser(plain);
    // JXPath insists on servlet and JDOM packages that the workbench never makes it use.
    Archives.edit(
        workbench.bundle("org.apache.commons.jxpath"),
        (contents, headers) -> {
          headers.remove(new Attributes.Name("Import-Package"));
          headers.putValue("DynamicImport-Package", XML_PACKAGES);
        });
    workbench.addOwnBundle();
    workbench.configure();
    return workbench;
  }

  /** A bundle of nothing but declarations, which no other Eclipse should get. */
  private void addOwnBundle() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", OWN + ";singleton:=true");
    headers.putValue("Bundle-Version", "1.0.0");
    try (InputStream declarations = Workbench.class.getResourceAsStream("/workbench.xml");
        JarOutputStream jar =
            new JarOutputStream(
                Files.newOutputStream(plugins().resolve(OWN + "_1.0.0.jar")), manifest)) {
      jar.putNextEntry(new JarEntry("plugin.xml"));
      declarations.transferTo(jar);
    }
  }

  /** Batik's jars are not bundles; together they stand in for the one that Eclipse expects. */
  private void wrapCssParser(List<Path> jars) throws IOException {
    Path bundle = Files.copy(jars.get(0), plugins().resolve(CSS_PARSER + "_1.17.0.jar"));
    Archives.edit(
        bundle,
        (contents, headers) -> {
          for (Path jar : jars) {
            try (FileSystem part = Archives.open(jar)) {
              Archives.copy(part.getPath("/org"), contents.resolve("org"));
            }
          }
          String exports =
              Archives.walk(contents).stream()
                  .filter(file -> file.toString().endsWith(".class"))
                  .map(file -> file.getParent().toString().substring(1).replace('/', '.'))
                  .distinct()
                  .map(
                      name ->
                          name + ";version=" + (name.startsWith("org.w3c") ? "1.3.0" : "1.17.0"))
                  .collect(Collectors.joining(","));
          headers.putValue("Bundle-ManifestVersion", "2");
          headers.putValue("Bundle-SymbolicName", CSS_PARSER);
          headers.putValue("Bundle-Version", "1.17.0");
          headers.putValue("Export-Package", exports);
          headers.putValue("DynamicImport-Package", XML_PACKAGES);
        });
  }

  private void configure() throws IOException {
    List<String> lines = new ArrayList<>(List.of("#version=1"));
    for (Path jar : Archives.list(plugins())) {
      String name = name(jar);
      String version = Archives.headers(jar).getValue("Bundle-Version");
      String start =
          name.equals(FRAMEWORK)
              ? "-1,true"
              : STARTED.getOrDefault(name, 4) + "," + STARTED.containsKey(name);
      lines.add(String.join(",", name, version, "plugins/" + jar.getFileName(), start));
    }
    Path configuration = home.resolve("configuration");
    Files.write(
        Files.createDirectories(configuration.resolve("org.eclipse.equinox.simpleconfigurator"))
            .resolve("bundles.info"),
        lines);
    Files.write(
        configuration.resolve("config.ini"),
        List.of(
            "eclipse.application=org.eclipse.ui.ide.workbench",
            "eclipse.product=org.eclipse.platform.ide",
            "org.eclipse.equinox.simpleconfigurator.configUrl=file:org.eclipse.equinox.simpleconfigurator/bundles.info",
            "osgi.bundles=reference:file:"
                + bundle("org.eclipse.equinox.simpleconfigurator").getFileName()
                + "@1:start",
            "osgi.bundles.defaultStartLevel=4",
            "osgi.framework=file:plugins/" + bundle(FRAMEWORK).getFileName(),
            "osgi.framework.extensions=reference:file:"
                + bundle(FRAMEWORK + ".compatibility.state").getFileName()));
  }

  Path plugins() {
    return home.resolve("plugins");
  }

  /** The symbolic name of a bundle in {@link #plugins}. */
  static String name(Path bundle) {
    return bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", "");
  }

  private Path bundle(String name) throws IOException {
    return Archives.list(plugins()).stream()
        .filter(jar -> name(jar).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** The command that starts it, up to the application's own arguments. */
  List<String> command(String... javaOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of(javaOptions));
    command.addAll(
        List.of(
            "-jar", bundle("org.eclipse.equinox.launcher").toString(), "-nosplash", "-consoleLog"));
    return command;
  }

  static String uri(Path path) {
    return "file:" + path.toUri().getRawPath();
  }

  /** Adds the bundles and features of a directory to a repository. */
  void publish(Path source, Path repository) throws IOException {
    p2(
        "publisher.FeaturesAndBundlesPublisher",
        "-source",
        source.toString(),
        "-metadataRepository",
        uri(repository),
        "-metadataRepositoryName",
        "Aion",
        "-artifactRepository",
        uri(repository),
        "-artifactRepositoryName",
        "Aion",
        "-append",
        "-publishArtifacts");
  }

  /** Runs one of p2's applications, and fails with its output if it fails. */
  void p2(String application, String... arguments) throws IOException {
    List<String> command = command();
    command.addAll(
        List.of("-data", "@none", "-application", "org.eclipse.equinox.p2." + application));
    command.addAll(List.of(arguments));
    Path log = home.resolve("p2.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.onExit().completeOnTimeout(process, P2_MINUTES, TimeUnit.MINUTES).join();
    if (process.isAlive() || process.exitValue() != 0) {
      process.destroyForcibly();
      throw new IOException(application + " failed:\n" + Files.readString(log));
    }
  }
}
