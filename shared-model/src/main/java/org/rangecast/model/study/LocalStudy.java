package org.rangecast.model.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.ServiceLoader;
import org.rangecast.model.fault.InputFault;

/** A study whose files lie on this machine. */
public final class LocalStudy implements LocalFiles {
  private final StudyDraft draft;
  private final DiskCatalog catalog;
  private final Study study;

  private LocalStudy(StudyDraft draft, Path base) {
    this.draft = draft;
    catalog = new DiskCatalog(base.toAbsolutePath().normalize());
    study = draft.resolve(catalog);
  }

  /** Reads a study file and finds the files that it names. */
  public static LocalStudy load(Path file) {
    StudyDraft draft = read(file).requireEntryPoint();
    return new LocalStudy(draft, Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Reads a study file without looking for the files that it names. */
  public static StudyDraft read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return StudyReader.read(file.toString(), in.readNBytes(StudyReader.LARGEST_BYTES + 1));
    } catch (IOException e) {
      String cause =
          Files.isDirectory(file)
              ? "This is a folder."
              : Files.exists(file) ? "The file cannot be read." : "There is no such file.";
      throw new InputFault(file.toString(), null, cause, "Give the path of a study's YAML file.");
    }
  }

  /** A study given as text, with paths relative to a folder. It need not name any records. */
  public static LocalStudy of(String source, String text, Path base) {
    return new LocalStudy(StudyReader.read(source, text.getBytes(StandardCharsets.UTF_8)), base);
  }

  /** The name that a study takes from a file. */
  public static String nameOf(String file) {
    return StudyReader.defaultName(file);
  }

  public Study study() {
    return study;
  }

  /** The study as the user wrote it. */
  public String text() {
    return draft.text();
  }

  @Override
  public Path path(InputFile file) {
    return catalog.path(file.name());
  }

  /** Runs the quick checks of every service on the class path. */
  public void preflight() {
    ServiceLoader.load(Preflight.class).forEach(preflight -> preflight.check(study, this));
  }
}
