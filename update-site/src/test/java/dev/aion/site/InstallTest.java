package dev.aion.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Installs the feature into a clean workbench with p2, upgrades it, and runs the UI tests there.
 */
class InstallTest {
  private static final Path ROOT = Path.of(System.getProperty("aion.root"));
  private static final Path TARGET = ROOT.resolve("update-site/target");
  private static final String FEATURE = "dev.aion.feature.feature.group";

  private final Workbench tools = new Workbench(TARGET.resolve("workbench"));
  private final Path work = TARGET.resolve("install-test");
  private final Workbench installed = new Workbench(work.resolve("eclipse"));

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void theFeatureInstallsUpgradesAndWorks() throws Exception {
    Archives.empty(work);
    Site older = new Site(ROOT, System.getProperty("aion.version") + ".v2000");
    provision(older);
    director(
        older.publish(older.stage(work.resolve("older")), tools, work.resolve("older-site")),
        FEATURE);
    assertEquals(older.version(), installedVersion());

    Path zip = TARGET.resolve("aion-update-site-" + System.getProperty("aion.version") + ".zip");
    try (FileSystem site = Archives.open(zip)) {
      assertTrue(
          Files.readString(site.getPath("content.xml"))
              .contains("org.eclipse.equinox.p2.type.category"));
    }
    director("jar:" + Workbench.uri(zip) + "!/", FEATURE, "-uninstallIU", FEATURE);
    assertNotEquals(older.version(), installedVersion());
    drive(installed, installedVersion(), work);
  }

  /** The bare platform, and the tests, as a product that p2 manages. */
  private void provision(Site site) throws IOException {
    Path plugins = Files.createDirectories(work.resolve("base/plugins"));
    site.bundle(
        ROOT.resolve("dsl.ui.tests/target/dsl.ui.tests.jar"),
        "dsl.ui.tests",
        plugins.resolve("tests.jar"));
    StringBuilder product =
        new StringBuilder(
            "<product uid='clean' id='org.eclipse.platform.ide' application='org.eclipse.ui.ide.workbench'"
                + " version='1.0.0' useFeatures='false' includeLaunchers='false'><plugins>");
    for (Path bundle : Archives.list(tools.plugins())) {
      if (!Workbench.name(bundle).startsWith("dev.aion")
          || Workbench.name(bundle).equals(Workbench.OWN)) {
        Files.copy(bundle, plugins.resolve(bundle.getFileName()));
        product.append("<plugin id='%s'/>".formatted(Workbench.name(bundle)));
      }
    }
    product.append("<plugin id='dev.aion.ui.tests'/></plugins><configurations>");
    Workbench.STARTED.forEach(
        (name, level) ->
            product.append(
                "<plugin id='%s' autoStart='true' startLevel='%d'/>".formatted(name, level)));
    Path definition =
        Files.writeString(work.resolve("clean.product"), product + "</configurations></product>");
    Path repository = work.resolve("base-site");
    tools.publish(plugins.getParent(), repository);
    tools.p2(
        "publisher.ProductPublisher",
        "-productFile",
        definition.toString(),
        "-metadataRepository",
        Workbench.uri(repository),
        "-artifactRepository",
        Workbench.uri(repository),
        "-append",
        "-flavor",
        "tooling",
        "-configs",
        "gtk.linux.x86_64");
    director(
        repository,
        "clean",
        "-bundlepool",
        installed.home().toString(),
        "-profileProperties",
        "org.eclipse.update.install.features=true",
        "-p2.os",
        "linux",
        "-p2.ws",
        "gtk",
        "-p2.arch",
        "x86_64");
  }

  private void director(Path repository, String unit, String... more) throws IOException {
    director(Workbench.uri(repository), unit, more);
  }

  private void director(String repository, String unit, String... more) throws IOException {
    Stream<String> common =
        Stream.of(
            "-repository",
            repository,
            "-installIU",
            unit,
            "-destination",
            installed.home().toString(),
            "-profile",
            "clean");
    tools.p2("director", Stream.concat(common, Stream.of(more)).toArray(String[]::new));
  }

  private String installedVersion() throws IOException {
    return Files.readAllLines(
            installed
                .home()
                .resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
        .stream()
        .filter(line -> line.startsWith("dev.aion.ui,"))
        .map(line -> line.split(",")[1])
        .collect(Collectors.joining());
  }

  private static void drive(Workbench workbench, String version, Path work) throws Exception {
    Path results = Files.createDirectories(work.resolve("results"));
    Path workspace = work.resolve("mön espace");
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1400x880x24"));
    command.addAll(
        workbench.command(
            "-Daion.examples=true",
            "-Daion.root=" + ROOT,
            "-Daion.patience=" + Long.getLong("aion.patience", 60),
            "-Daion.only=" + System.getProperty("aion.only", ""),
            "-Daion.results=" + results,
            "-Daion.expectedVersion=" + version,
            "-Duser.home=" + work));
    command.addAll(
        List.of(
            "-data",
            workspace.toString(),
            "-pluginCustomization",
            ROOT.resolve("update-site/workbench.ini").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(results.resolve("output.txt").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "NO_AT_BRIDGE", "1", "GDK_BACKEND", "x11", "WEBKIT_DISABLE_COMPOSITING_MODE", "1"));
    Process process = builder.start();
    try {
      assertTrue(
          process.waitFor(10, TimeUnit.MINUTES), "The workbench did not close; see " + results);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
    }
    String summary = Files.readString(results.resolve("summary.txt"));
    System.out.print(summary);
    assertTrue(
        summary.matches("workbench: [1-9]\\d* passed, 0 failed\n"),
        "See the screenshots in " + results);
    Path log = workspace.resolve(".metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    long child = Long.parseLong(Files.readString(results.resolve("child.pid")));
    assertEquals(
        Optional.empty(),
        ProcessHandle.of(child).flatMap(each -> each.info().command()),
        "A run outlived Eclipse");
  }
}
