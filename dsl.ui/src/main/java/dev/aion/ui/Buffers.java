package dev.aion.ui;

import dev.aion.dsl.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.jface.text.IDocument;

/** The workspace as Eclipse has it, with the unsaved text of every editor. */
public final class Buffers {
  public static final Workspace WORKSPACE = new Workspace(Buffers::text);

  private static final List<Consumer<Path>> FOLLOWERS = new CopyOnWriteArrayList<>();

  private Buffers() {}

  /** The document's file on this machine, if there is a document and it has one. */
  public static Optional<Path> file(IDocument document) {
    return Optional.ofNullable(document)
        .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer)
        .flatMap(Buffers::file);
  }

  private static Optional<Path> file(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore())
        .map(IFileStore::toURI)
        .filter(uri -> uri.getScheme().equals("file"))
        .map(uri -> new File(uri).toPath());
  }

  private static Optional<String> text(Path file) {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    return Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Stream::of)
        .filter(buffer -> buffer instanceof ITextFileBuffer && buffer.isDirty())
        .filter(buffer -> file(buffer).equals(Optional.of(file)))
        .map(buffer -> ((ITextFileBuffer) buffer).getDocument().get())
        .findFirst();
  }

  /** The follower hears of each change to a model, on any thread. */
  public static void follow(Consumer<Path> follower) {
    FOLLOWERS.add(follower);
  }

  /** Says that a model has changed, come or gone, in its editor or on disk. */
  public static void changed(Path file) {
    FOLLOWERS.forEach(follower -> follower.accept(file));
  }
}
