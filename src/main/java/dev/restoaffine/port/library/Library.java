package dev.restoaffine.port.library;

import dev.restoaffine.port.common.Effect;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import dev.restoaffine.port.common.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of standard functions and types, read from library.txt and library-types.txt. */
public final class Library {
  /**
   * The rows of one name, which differ in their parameters.
   *
   * @param dataLast whether this spelling takes last what the rows take first
   */
  public record Entry(List<LibraryFunction> rows, boolean dataLast) {}

  private static final Pattern ROW =
      Pattern.compile(
          "(?<names>.+?) +: (?<type>.+?) += (?<changes>!?)(?:@(?<kind>\\w+) ?)?(?<target>[\\w*]*) ?(?<javaScript>.*)");
  private static final Pattern STANDARD_PREFIX =
      Pattern.compile("^(?:(?:Stdlib|RescriptCore|Pervasives|PervasivesU)[._]|Core__)+");
  private static final Pattern FLAT_MODULE = Pattern.compile("^(Belt|Js)_(\\w)");
  private static final String DATA_LAST = "<";
  private static final String NO_MODULE = "-";

  private static final Library STANDARD = new Library();

  private final Map<String, Entry> functions = new HashMap<>();
  private final Set<String> modules = new HashSet<>();
  private final Map<String, String> typeNames = new HashMap<>();

  private Library() {
    List<String> section = List.of();
    for (String line : Resources.rows("library.txt")) {
      if (line.startsWith("[")) {
        section = Resources.words(line.substring(1, line.length() - 1));
      } else {
        addRow(section, line);
      }
    }
    for (String line : Resources.rows("library-types.txt")) {
      List<String> names = Resources.words(line);
      names.forEach(name -> typeNames.put(name, names.get(0)));
    }
  }

  /** The entry of the first spelling that is in a module of the library. */
  public static @Nullable Entry function(List<QualifiedName> spellings) {
    for (QualifiedName spelling : spellings) {
      String name = canonical(spelling);
      Entry entry = STANDARD.functions.get(name);
      if (entry == null && name.startsWith("Belt.") && name.endsWith("U")) {
        entry = STANDARD.functions.get(name.substring(0, name.length() - 1));
      }
      // Under `open Belt`, Array is Belt's also for a function that only Core's has a row for.
      boolean hidesTheRest =
          !Lists.last(spellings).isPlain() && STANDARD.modules.contains(moduleOf(name));
      if (entry != null || hidesTheRest) {
        return entry;
      }
    }
    return null;
  }

  /** The one name that we know a standard type by, or null if it is none. */
  public static @Nullable String type(List<QualifiedName> spellings) {
    return spellings.stream()
        .map(spelling -> STANDARD.typeNames.get(canonical(spelling)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  public static Set<LibraryFunction> rows() {
    return STANDARD.functions.values().stream()
        .flatMap(entry -> entry.rows().stream())
        .collect(Collectors.toSet());
  }

  private static String canonical(QualifiedName spelling) {
    String name = STANDARD_PREFIX.matcher(spelling.dotted()).replaceFirst("");
    return FLAT_MODULE
        .matcher(name)
        .replaceFirst(flat -> flat.group(1) + "." + flat.group(2).toUpperCase(Locale.ROOT));
  }

  private static String moduleOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  private void addRow(List<String> section, String line) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new IllegalStateException("Not a row of the library table: " + line);
    }
    List<String> names = Resources.words(row.group("names"));
    LibraryFunction function = function(qualified(section.get(0), names.get(0)), row);
    for (String module : section) {
      modules.add(module.replace(DATA_LAST, ""));
      for (String name : names) {
        functions
            .computeIfAbsent(
                qualified(module, name),
                key -> new Entry(new ArrayList<>(), module.endsWith(DATA_LAST)))
            .rows()
            .add(function);
      }
    }
  }

  private static LibraryFunction function(String name, Matcher row) {
    LibraryFunction.Kind kind =
        LibraryFunction.Kind.valueOf(
            Objects.requireNonNullElse(row.group("kind"), "call").toUpperCase(Locale.ROOT));

    Effect effect = row.group("changes").isEmpty() ? Effect.NONE : Effect.CHANGE;
    return new LibraryFunction(
        name,
        SignatureParser.parse(row.group("type")),
        kind,
        row.group("target"),
        kind == LibraryFunction.Kind.LOG ? Effect.OUTPUT : effect,
        row.group("javaScript"));
  }

  private static String qualified(String module, String name) {
    return module.equals(NO_MODULE) ? name : module.replace(DATA_LAST, "") + "." + name;
  }
}
