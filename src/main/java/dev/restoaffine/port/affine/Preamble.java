package dev.restoaffine.port.affine;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The import of {@code Option} and {@code Result}, and {@code todo}, where they are needed. */
public final class Preamble {
  private static final List<String> OPTION = List.of("Option", "Some", "None");
  private static final List<String> RESULT = List.of("Result", "Ok", "Err");
  private static final Pattern TOKEN =
      Pattern.compile("//[^\\n]*+|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:\\\\.|.)'|(\\w++)");

  private Preamble() {}

  /** The import that code with these identifiers needs, if any. */
  public static List<Decl> imports(Set<String> words) {
    List<String> imported =
        Stream.of(OPTION, RESULT)
            .filter(names -> names.stream().anyMatch(words::contains))
            .flatMap(List::stream)
            .toList();
    return imported.isEmpty() ? List.of() : List.of(new Decl.Use("prelude", imported));
  }

  /** It is an extern, because one defined by {@code panic} would hide errors around a hole. */
  public static List<Decl> todo(Set<String> words) {
    Decl.Signature todo =
        new Decl.Signature(
            Expr.TODO, List.of("T"), List.of(new Param("what", Ty.STRING)), Ty.named("T"), false);
    return words.contains(Expr.TODO) ? List.of(new Decl.Extern(List.of(), false, todo)) : List.of();
  }

  /** The identifiers of a piece of AffineScript, outside its line comments and literals. */
  public static Set<String> wordsOf(String code) {
    return TOKEN
        .matcher(code)
        .results()
        .map(token -> token.group(1))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
