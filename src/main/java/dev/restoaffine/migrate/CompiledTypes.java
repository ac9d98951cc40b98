package dev.restoaffine.migrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restoaffine.input.NativeNames;
import dev.restoaffine.project.ProjectModule;
import dev.restoaffine.project.ProjectPackage;
import dev.restoaffine.project.ProjectPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types that ReScript's last build found, for the values whose type we cannot be sure of. */
final class CompiledTypes {
  private static final List<String> COMPILERS =
      List.of("node_modules/rescript/cli/bsc.js", "node_modules/rescript/bsc");

  /** A declaration, with the lines under it that are indented further or close a bracket. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "^(?:@\\S++ )*+(let|module) (\\S+?):(.*+(?:\\n[ )}\\]>].*+|\\n$)*+)", Pattern.MULTILINE);

  /** How the compiler prints a type that is shadowed, or not yet decided. */
  private static final Pattern UNWRITABLE = Pattern.compile("\\w/\\d|'_weak|\\w-[A-Z]");

  private final Map<ProjectModule, Map<List<String>, String>> known = new ConcurrentHashMap<>();

  Optional<String> of(ProjectModule module, List<String> path) {
    return Optional.ofNullable(known.computeIfAbsent(module, CompiledTypes::read).get(path));
  }

  private static Map<List<String>, String> read(ProjectModule module) {
    String printed = print(module).orElse("");
    String namespace = module.owner().namespace();
    // Through its own namespace, the build would not see what a module depends on.
    return parse(
        namespace == null
            ? printed
            : printed.replaceAll("(?<![\\w.])" + Pattern.quote(namespace) + "\\.(?=[A-Z])", ""));
  }

  /** By the path of each value. */
  static Map<List<String>, String> parse(String signature) {
    Map<List<String>, String> types = new HashMap<>();
    collect(signature.replace("\r", ""), List.of(), types);
    return types;
  }

  private static void collect(String text, List<String> modules, Map<List<String>, String> types) {
    Matcher declaration = DECLARATION.matcher(text);
    while (declaration.find()) {
      List<String> path = new ArrayList<>(modules);
      path.add(declaration.group(2));
      String type = declaration.group(3).strip();
      if (declaration.group(1).equals("module")) {
        String inside = type.replaceFirst("^\\{\\s*", "").replaceFirst("\\s*}$", "");
        collect(inside.replace("\n  ", "\n"), path, types);
      } else if (!UNWRITABLE.matcher(type).find()) {
        types.put(path, type.replaceAll("\\(\\.\\s", "("));
      }
    }
  }

  /** Nothing unless the module was compiled after it was last changed. */
  private static Optional<String> print(ProjectModule module) {
    ProjectPackage owner = module.owner();
    String folder = ProjectPaths.relative(owner.folder(), ProjectPaths.parent(module.path()));
    String unit = module.name() + (owner.namespace() == null ? "" : "-" + owner.namespace());
    String built = ProjectPaths.join(owner.folder(), "lib/bs/" + folder + "/" + unit);
    Optional<Path> compiler = compilerAbove(NativeNames.path(owner.folder()));
    try {
      if (compiler.isEmpty()
          || Files.getLastModifiedTime(NativeNames.path(built + ".cmt"))
                  .compareTo(Files.getLastModifiedTime(NativeNames.path(module.path())))
              < 0) {
        return Optional.empty();
      }
      Process printing =
          new ProcessBuilder("node", compiler.get().toString(), built + ".cmi")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      printing.getOutputStream().close();
      String text = new String(printing.getInputStream().readAllBytes(), UTF_8);
      return printing.waitFor() == 0 ? Optional.of(text) : Optional.empty();
    } catch (IOException notBuilt) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private static Optional<Path> compilerAbove(Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      Optional<Path> found =
          COMPILERS.stream().map(above::resolve).filter(Files::isRegularFile).findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
