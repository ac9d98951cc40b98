package dev.restoaffine.bench.behaviour;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The examples in the comments of ReScript's standard library, each named after its subject. */
public final class DocumentedExamples {
  private static final Pattern FILE = Pattern.compile("(Stdlib|Belt|Js|Pervasives).*\\.resi?");
  private static final Pattern EXAMPLE =
      Pattern.compile("```res[^\\n]*\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern SUBJECT =
      Pattern.compile(
          "^ *\\*/.*?^ *(?:@[^\\n]* )?(?:let|external|type|module) (?:rec )?(\\w+)",
          Pattern.DOTALL | Pattern.MULTILINE);

  private DocumentedExamples() {}

  public static List<Program> ofInterfaces(Path library) {
    return in(library, file -> file.toString().endsWith(".resi"));
  }

  public static List<Program> ofFilesWithoutInterface(Path library) {
    return in(
        library, file -> file.toString().endsWith(".res") && !Files.exists(Path.of(file + "i")));
  }

  private static List<Program> in(Path library, Predicate<Path> wanted) {
    return Disk.children(library).stream()
        .filter(file -> FILE.matcher(file.getFileName().toString()).matches())
        .filter(wanted)
        .flatMap(file -> in(Disk.stem(file), Disk.read(file)).stream())
        .toList();
  }

  private static List<Program> in(String module, String text) {
    List<Program> programs = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    Matcher example = EXAMPLE.matcher(text);
    Matcher subject = SUBJECT.matcher(text);
    while (example.find()) {
      String name = module + "_" + (subject.find(example.end()) ? subject.group(1) : "module");
      int use = uses.merge(name, 1, Integer::sum);
      String code = example.group(1).stripTrailing().stripIndent() + "\n";
      programs.add(new Program(use == 1 ? name : name + "_" + use, ValuePrinter.rewrite(code)));
    }
    return programs;
  }
}
