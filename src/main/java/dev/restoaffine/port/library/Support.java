package dev.restoaffine.port.library;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Preamble;
import dev.restoaffine.port.common.Resources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The AffineScript of support.affine. It is copied into the files that use it, because an import
 * brings a function without those that it calls.
 */
public final class Support {
  private static final Pattern DECLARED =
      Pattern.compile("^(?:extern fn|extern type|fn|enum) (\\w+)", Pattern.MULTILINE);
  private static final Pattern LET = Pattern.compile("let (?:mut )?(\\w+)");
  private static final Pattern IMPORT = Pattern.compile("use option::\\{(.*)};");

  private static final Support STANDARD = new Support();

  /** In the order of the file, where a function follows those that it calls. */
  private final Map<String, String> blocks = new LinkedHashMap<>();

  private final List<String> imported = new ArrayList<>();
  private final Set<String> variables = new HashSet<>();

  private Support() {
    for (String block : Resources.text("support.affine").strip().split("\n\n", -1)) {
      Matcher declared = DECLARED.matcher(block);
      Matcher use = IMPORT.matcher(block);
      if (declared.find()) {
        blocks.put(declared.group(1), block);
        LET.matcher(block).results().forEach(let -> variables.add(let.group(1)));
      } else if (use.find()) {
        imported.addAll(Resources.words(use.group(1).replace(',', ' ')));
      }
    }
  }

  public static boolean has(String name) {
    return STANDARD.blocks.containsKey(name) || STANDARD.imported.contains(name);
  }

  public static boolean hasVariable(String name) {
    return STANDARD.variables.contains(name);
  }

  /** The identifiers, and those of all the support that they call, however indirectly. */
  public static Set<String> withUsedBy(Set<String> names) {
    Set<String> needed = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(names);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (needed.add(name) && has(name)) {
        pending.addAll(Preamble.wordsOf(STANDARD.blocks.getOrDefault(name, "")));
      }
    }
    return needed;
  }

  public static List<Decl> imports(Set<String> needed) {
    List<String> names = STANDARD.imported.stream().filter(needed::contains).toList();
    return names.isEmpty() ? List.of() : List.of(new Decl.Use("option", names));
  }

  public static List<Decl> declarations(Set<String> needed) {
    boolean buildsLists = needed.contains("ListNil") || needed.contains("ListCons");
    return STANDARD.blocks.entrySet().stream()
        .filter(
            block ->
                needed.contains(block.getKey()) || (buildsLists && block.getKey().equals("List")))
        .<Decl>map(block -> new Decl.Verbatim(block.getValue()))
        .toList();
  }
}
