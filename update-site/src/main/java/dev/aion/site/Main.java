package dev.aion.site;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Builds the p2 repository, its zip, and a workbench that has the plug-in. */
public final class Main {
  private Main() {}

  /** Takes the checkout's root and the project's version. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Path target = root.resolve("update-site/target");
    String qualifier =
        DateTimeFormatter.ofPattern("yyyyMMddHHmmss")
            .withZone(ZoneOffset.UTC)
            .format(Instant.now());
    Site site = new Site(root, arguments[1] + ".v" + qualifier);
    Path staged = site.stage(target.resolve("staged"));
    Workbench workbench =
        Workbench.assemble(
            root.resolve("platform/target/lib"),
            staged.resolve("plugins"),
            target.resolve("workbench"));
    Path repository = site.publish(staged, workbench, target.resolve("repository"));
    Archives.zip(repository, target.resolve("aion-update-site-" + arguments[1] + ".zip"));
  }
}
