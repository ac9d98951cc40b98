package dev.restoaffine.port.javascript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What can be told of a block of raw JavaScript from its tokens. */
public final class RawCode {
  private static final Pattern TOKEN =
      Pattern.compile(
          "//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|[\\w$]++|\\.\\.\\.|\\n|\\S");
  private static final Pattern WORD = Pattern.compile("[a-z_]\\w*");
  private static final Set<String> DECLARING =
      Set.of("import", "export", "function", "async", "class", "const", "let", "var");

  /** ReScript gives an import of such a name another one. */
  private static final Set<String> GLOBALS =
      Set.of(
          "Array", "Buffer", "Date", "Error", "Intl", "JSON", "Map", "Math", "Number", "Object",
          "Promise", "Set", "String", "Symbol", "Worker");

  private static final String ENDS_EXPRESSION = ")]}\"'`";

  private final List<String> tokens;

  public RawCode(String javaScript) {
    tokens =
        TOKEN
            .matcher(javaScript)
            .results()
            .map(MatchResult::group)
            .filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
            .toList();
  }

  /** The names in it that could be those of the ReScript around it. */
  public Set<String> variables() {
    Set<String> found = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (WORD.matcher(token).matches()
          && !JsText.isReserved(token)
          && (i == 0 || !tokens.get(i - 1).equals("."))) {
        found.add(token);
      }
    }
    return found;
  }

  /** Whether it uses what only the function that it stands in can give. */
  public boolean needsItsFunction() {
    boolean hasOwn = tokens.contains("function") || tokens.contains("{");
    return (!hasOwn && (tokens.contains("arguments") || tokens.contains("this")))
        || (tokens.contains("await") && !tokens.contains("async"));
  }

  /** Whether it mentions the name, and nowhere in a way that could declare it. */
  public boolean takesFromOutside(String name) {
    List<Integer> mentions =
        IntStream.range(0, tokens.size())
            .filter(i -> tokens.get(i).equals(name) && (i == 0 || !tokens.get(i - 1).equals(".")))
            .boxed()
            .toList();
    return !mentions.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && !GLOBALS.contains(name)
        && mentions.stream()
            .allMatch(
                i ->
                    (i + 1 == tokens.size() || !tokens.get(i + 1).matches("[,}]|from"))
                        && (i == 0 || !DECLARING.contains(tokens.get(i - 1))));
  }

  /** Such as {@code use client}, if that is all of it; else empty. */
  public String directive() {
    return String.join("", tokens).strip().matches("(['\"])use [a-z: ]+\\1;?")
        ? String.join("", tokens).replaceAll("['\";\\n]", "")
        : "";
  }

  public boolean declares() {
    return !directive().isEmpty() || statementStarts().stream().anyMatch(DECLARING::contains);
  }

  public boolean onlyDeclares() {
    return DECLARING.containsAll(statementStarts());
  }

  boolean callsRequire() {
    return Collections.indexOfSubList(tokens, List.of("require", "(")) >= 0
        && !tokens.contains("createRequire");
  }

  private List<String> statementStarts() {
    List<String> starts = new ArrayList<>();
    int depth = 0;
    boolean mayStart = true;
    String previous = ";";
    for (String token : tokens) {
      if (token.equals("\n")) {
        mayStart |=
            depth == 0 && (isName(previous) || ENDS_EXPRESSION.indexOf(previous.charAt(0)) >= 0);
        continue;
      }
      if (mayStart
          && (isName(token) || (previous.equals(";") && token.equals("(")))
          && !token.equals("from")) {
        starts.add(token);
      }
      depth += "([{".contains(token) ? 1 : ")]}".contains(token) ? -1 : 0;
      mayStart = depth == 0 && (token.equals(";") || token.equals("}"));
      previous = token;
    }
    return starts;
  }

  private static boolean isName(String token) {
    return Character.isJavaIdentifierPart(token.charAt(0));
  }
}
