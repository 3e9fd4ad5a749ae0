package dev.aion.dsl;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What checking one model has asked of the workspace, which tells whether a change to another file
 * matters to it. It holds no syntax tree, and any thread may ask it.
 */
public final class Dependencies {
  private final Workspace workspace;
  private final Language language;
  private final Optional<Path> entry;
  private final Set<Path> files = ConcurrentHashMap.newKeySet();
  private final Set<String> names = ConcurrentHashMap.newKeySet();

  public Dependencies(Workspace workspace, Language language, Optional<Path> entry) {
    this.workspace = workspace;
    this.language = language;
    this.entry = entry;
  }

  /** Notes that the file's text, or its absence, has been relied on. */
  public void used(Path file) {
    files.add(file);
  }

  /** Notes that a name has been looked for beside the entry. The empty name stands for all. */
  public void sought(String name) {
    names.add(name);
  }

  /** Whether nothing was asked, so that the entry's own text decides everything. */
  public boolean isEmpty() {
    return files.isEmpty() && names.isEmpty();
  }

  /** Whether the model should be checked again, now that another file has changed, come or gone. */
  public boolean include(Path changed) {
    if (entry.isEmpty() || entry.get().equals(changed)) {
      return false;
    }
    return files.contains(changed)
        || !names.isEmpty()
            && entry.get().getParent().equals(changed.getParent())
            && Languages.ofFile(changed.toString()).equals(Optional.of(language))
            && workspace
                .text(changed)
                .filter(text -> names.stream().anyMatch(text::contains))
                .isPresent();
  }
}
