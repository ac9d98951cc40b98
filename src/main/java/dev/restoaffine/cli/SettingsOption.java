package dev.restoaffine.cli;

import dev.restoaffine.input.InputException;
import dev.restoaffine.input.InputFile;
import dev.restoaffine.input.NativeNames;
import dev.restoaffine.review.settings.Settings;
import dev.restoaffine.review.settings.SettingsFile;
import dev.restoaffine.source.Content;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names a settings file. */
final class SettingsOption {
  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "Use the settings in FILE, which has the form of " + Settings.PATH + ".")
  @Nullable String name;

  /** A mistake stops the command: the defaults are not what was asked for. */
  Optional<SettingsFile> read(Path folder) {
    if (name == null) {
      return Optional.empty();
    }
    Content content = new InputFile(NativeNames.path(folder, name), name).read();
    if (content instanceof Content.Unread unread) {
      throw new InputException(name + ": " + unread.reason());
    }
    SettingsFile file = SettingsFile.read(content);
    SettingsFile.Mistake mistake = file.mistake();
    if (mistake != null) {
      String key = mistake.key().isEmpty() ? "" : ", key " + mistake.key();
      throw new InputException(name + ": line " + mistake.line() + key + ": " + mistake.problem());
    }
    return Optional.of(file);
  }

  /** The folder that holds {@code .github}, if the file is in that. */
  Optional<Path> repositoryRoot(Path folder) {
    Path home = name == null ? null : NativeNames.path(folder, name).normalize().getParent();
    if (home == null || !home.endsWith(".github")) {
      return Optional.empty();
    }
    try {
      return Optional.of(home.resolveSibling(".").toRealPath());
    } catch (IOException failure) {
      throw new InputException(NativeNames.text(home), failure);
    }
  }
}
