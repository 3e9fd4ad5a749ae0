package dev.aion.dsl.ide.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the URIs that clients send. */
final class Uris {
  private Uris() {}

  /** The file that a URI names on this machine, if it names one. */
  static Optional<Path> file(String uri) {
    try {
      URI parsed = new URI(uri.replace(" ", "%20"));
      // Escaping what a client left unescaped gives the one form that Path reads on every system.
      return "file".equals(parsed.getScheme())
          ? Optional.of(Path.of(new URI(parsed.toASCIIString())).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }
}
