package org.rangecast.standalone.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.rangecast.model.artifact.Sha256;
import org.rangecast.model.artifact.StoredJson;
import org.rangecast.model.fault.InputFault;
import org.rangecast.model.run.OutputFile;
import org.rangecast.model.run.RunRecord;
import org.rangecast.standalone.client.GatewayClient;
import org.rangecast.standalone.terminal.Failure;

/** The folder into which a run's files are fetched. */
final class ResultsFolder {
  private static final String RECORD = "run.json";

  private final Path root;

  ResultsFolder(Path root) {
    this.root = root;
    try {
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
    } catch (IOException e) {
      throw new InputFault(
          root.toString(),
          null,
          "This cannot be made a folder (" + e + ").",
          "Choose another with --out.");
    }
  }

  /**
   * Fetches what differs, and removes the files of the previous run that this one does not have, so
   * that no old map passes for a new one. A file that the user has changed or added stays.
   */
  void fetch(RunRecord run, GatewayClient gateway) {
    try {
      Set<String> wanted = run.allFiles().map(OutputFile::path).collect(Collectors.toSet());
      for (OutputFile old : previousFiles()) {
        if (!wanted.contains(old.path()) && OutputFile.isSafe(old.path()) && isPresent(old)) {
          remove(root.resolve(old.path()));
        }
      }
      for (OutputFile file : run.allFiles().toList()) {
        if (!OutputFile.isSafe(file.path())) {
          throw new Failure(
              "The server names a file outside the results folder: " + file.path(), null);
        }
        if (!isPresent(file)) {
          Path draft = draftOf(file.path());
          gateway.download(run.id(), file.path(), draft);
          Files.move(draft, root.resolve(file.path()), StandardCopyOption.ATOMIC_MOVE);
        }
      }
      Files.move(
          Files.write(draftOf(RECORD), StoredJson.readable(run)),
          root.resolve(RECORD),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<OutputFile> previousFiles() {
    try {
      return StoredJson.parse(Files.readAllBytes(root.resolve(RECORD)), RunRecord.class)
          .allFiles()
          .toList();
    } catch (IOException | RuntimeException noRunOfOurs) {
      return List.of();
    }
  }

  private boolean isPresent(OutputFile file) throws IOException {
    Path path = root.resolve(file.path());
    return Files.isRegularFile(path)
        && Files.size(path) == file.content().bytes()
        && Sha256.of(path).equals(file.content().sha256());
  }

  private Path draftOf(String path) throws IOException {
    Path target = root.resolve(path);
    return Files.createDirectories(Objects.requireNonNull(target.getParent()))
        .resolve("." + target.getFileName() + ".part");
  }

  /** Removes a file, and the folders that this leaves empty. */
  private void remove(Path file) throws IOException {
    try {
      for (Path path = file; path != null && !path.equals(root); path = path.getParent()) {
        Files.delete(path);
      }
    } catch (DirectoryNotEmptyException holdsOthers) {
      // The folder stays.
    }
  }
}
