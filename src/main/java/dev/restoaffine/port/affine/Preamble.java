package dev.restoaffine.port.affine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The import of {@code Option} and {@code Result}, and {@code todo}, where they are needed. */
public final class Preamble {
  private static final List<String> OPTION = List.of("Option", "Some", "None");
  private static final List<String> RESULT = List.of("Result", "Ok", "Err");
  private static final Pattern TEXT = Pattern.compile("//.*|\"(?:[^\"\\\\]++|\\\\.)*+\"");

  private Preamble() {}

  /** What must stand above the declarations. */
  public static List<Decl> of(List<Decl> declarations) {
    Set<String> words = new HashSet<>();
    declarations.forEach(declaration -> words.addAll(wordsOf(Printer.print(declaration))));
    List<String> imported =
        Stream.of(OPTION, RESULT)
            .filter(names -> names.stream().anyMatch(words::contains))
            .flatMap(List::stream)
            .toList();
    List<Decl> preamble = new ArrayList<>();
    if (!imported.isEmpty()) {
      preamble.add(new Decl.Use("prelude", imported));
    }
    if (words.contains(Expr.TODO)) {
      List<Param> what = List.of(new Param("what", Ty.STRING));
      preamble.add(
          new Decl.Extern(
              List.of(),
              false,
              new Decl.Signature(Expr.TODO, List.of("T"), what, Ty.named("T"), false)));
    }
    return preamble;
  }

  /** The identifiers of a piece of AffineScript, outside its comments and strings. */
  public static List<String> wordsOf(String code) {
    return List.of(TEXT.matcher(code).replaceAll(" ").split("\\W+"));
  }
}
