package dev.restoaffine.rules;

import dev.restoaffine.rules.ScannedFile.Binding;
import dev.restoaffine.rules.Token.Kind;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** State that lives as long as its module. */
final class MutableGlobal implements Rule {
  private static final RuleGuide GUIDE =
      new RuleGuide(
          "Mutable state at the top level of a module",
          "Keep this state in a record that is passed to the functions that need it.",
          """
          Any function may read or change a top-level `ref`, and no signature says which do. A regular
          expression with flag `g` or `y` is such state too: `exec` and `test` move its `lastIndex`, so the
          same call gives another answer the next time. In AffineScript, put the state in a record, pass it
          in and return the new one. Build a stateful regular expression where it is used, or drop the flag.
          """,
          """
          let hits = ref(0)
          let hit = () => hits := hits.contents + 1
          """,
          """
          type Stats = { hits: Int };

          pub fn hit(stats: Stats) -> Stats {
            #{ hits: stats.hits + 1 }
          }
          """);

  private static final String REF = "This ref is state that any function can change unseen.";
  private static final String ASSIGNMENT = "This changes shared state when the module loads.";
  private static final String REGEX =
      "This regular expression remembers its last match, because of its g or y flag, and every caller shares that.";

  @Override
  public String name() {
    return "mutable-global";
  }

  @Override
  public Severity defaultSeverity() {
    return Severity.ERROR;
  }

  @Override
  public RuleGuide guide() {
    return GUIDE;
  }

  @Override
  public Stream<Hit> scan(ScannedFile file) {
    Set<Meaning> stepped =
        file.code()
            .filter(token -> file.builtin(token) == Builtin.REGEX_STEP)
            .flatMap(MutableGlobal::operands)
            .map(file::meaning)
            .collect(Collectors.toSet());
    return Stream.concat(
        file.bindings().stream().flatMap(binding -> scanBinding(file, binding, stepped).stream()),
        file.statements().stream()
            .filter(MutableGlobal::startsAssignment)
            .map(start -> Hit.of(start, start.afterStatement().previous(), ASSIGNMENT)));
  }

  private static Stream<Token> operands(Token function) {
    return Stream.concat(
        function.previous().isPipe() ? Stream.of(function.previous().previous()) : Stream.empty(),
        function.isFollowedByArguments() ? function.next().contents() : Stream.empty());
  }

  private static Optional<Hit> scanBinding(
      ScannedFile file, Binding binding, Set<Meaning> stepped) {
    Token head = head(binding);
    if (file.builtin(head) == Builtin.REF && head.isApplied() && !binding.pattern().is("_")) {
      return Optional.of(Hit.of(binding.keyword(), binding.last(), REF));
    }
    return isStatefulRegex(file, head)
            && stepped.contains(new Meaning.Bound(binding.pattern().start()))
        ? Optional.of(Hit.of(binding.keyword(), binding.last(), REGEX))
        : Optional.empty();
  }

  /**
   * The literal that is a binding's value, or the function whose result it is; else its keyword.
   */
  private static Token head(Binding binding) {
    Token last = binding.last();
    Token head = last.is(")") ? last.partner().previous() : last;
    boolean isWholeValue =
        head.index() == binding.value().index()
            || (head.previous().isPipe()
                && binding.value().siblingsBefore(head).noneMatch(token -> token.is("=>")));
    return isWholeValue ? head : binding.keyword();
  }

  private static boolean isStatefulRegex(ScannedFile file, Token head) {
    if (file.builtin(head) == Builtin.REGEX_FROM_STRING) {
      return operands(head)
          .anyMatch(
              label -> label.is("~flags") && RegexFlags.areStateful(label.next().next().text()));
    }
    return RegexFlags.isRegexExtension(head.text())
        ? RegexFlags.areStateful(head.next().next().text())
        : head.is(Kind.REGEX) && RegexFlags.areStateful(head.text());
  }

  private static boolean startsAssignment(Token start) {
    if (!start.is(Kind.NAME)) {
      return false;
    }
    Token operator = start.next().seek(token -> !token.is(Kind.FIELD));
    return operator.is(":=") || (operator.is("=") && operator.previous().is(".contents"));
  }
}
