package dev.restoaffine.generator;

import dev.restoaffine.generator.Fragment.Piece;
import dev.restoaffine.generator.Fragment.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A well-typed ReScript 12 program that ends, and prints the same on every run. */
public final class GeneratedProgram {
  private static final Fragment GONE = Fragment.of(Piece.FIXED, "");
  private static final String FUNCTION =
      "\\blet (?=(?:rec )?[\\w']+(?:: [^\\n;]*?)? = \\(?(?:async )?(?:\\w+|\\([^\\n]*?\\)(?:: [^\\n=]*)?) =>)";
  private static final String OPAQUE =
      """
      @val @scope("Reflect")
      external opaque: (unit => 'a, @as(json`null`) _, @as(json`[]`) _) => 'a = "apply"
      """;

  private final Fragment code;
  private final String source;
  private final Function<ValueType, Fragment> simplest;

  GeneratedProgram(Fragment code, Function<ValueType, Fragment> simplest) {
    this.code = code;
    this.source = FragmentWriter.write(code);
    this.simplest = simplest;
  }

  public static GeneratedProgram of(long seed) {
    return new ProgramMaker(seed).make();
  }

  public String source() {
    return source;
  }

  /** The same program, with no function inlined, and every operand behind an opaque call. */
  public String unoptimisedSource() {
    return OPAQUE + FragmentWriter.write(hidden(code)).replaceAll(FUNCTION, "@inline(never) $0");
  }

  private static Fragment hidden(Fragment fragment) {
    Fragment rebuilt = fragment;
    for (int index = 0; index < fragment.children().size(); index++) {
      rebuilt = rebuilt.withChild(index, hidden(fragment.children().get(index)));
    }
    boolean canHide =
        fragment.role() instanceof Value value
            && value.isData()
            && !FragmentWriter.write(fragment).contains("await ");
    return canHide ? Fragment.of(fragment.role(), "opaque(() => ¤)", rebuilt) : rebuilt;
  }

  /** The shorter programs that are one step away and still well-typed, shortest first. */
  List<GeneratedProgram> smaller() {
    Map<String, GeneratedProgram> bySource = new HashMap<>();
    Stream.concat(shortened(), variants(code))
        .filter(Fragment::bindsAllItUses)
        .map(variant -> new GeneratedProgram(variant, simplest))
        .filter(program -> program.source.length() < source.length())
        .forEach(program -> bySource.putIfAbsent(program.source, program));
    return bySource.values().stream()
        .sorted(
            Comparator.comparing((GeneratedProgram each) -> each.source.length())
                .thenComparing(GeneratedProgram::source))
        .toList();
  }

  /** Each statement with only what it uses, and each beginning: most faults need no more. */
  private Stream<Fragment> shortened() {
    int count = code.children().size();
    return IntStream.range(0, count)
        .boxed()
        .flatMap(last -> Stream.of(keeping(last, last), keeping(0, last)));
  }

  private Fragment keeping(int first, int last) {
    Fragment kept = code;
    for (int index = code.children().size() - 1; index >= 0; index--) {
      Fragment without = kept.withChild(index, GONE);
      if (index > last || (index < first && without.bindsAllItUses())) {
        kept = without;
      }
    }
    return kept;
  }

  private Stream<Fragment> variants(Fragment fragment) {
    List<Fragment> variants = new ArrayList<>(replacements(fragment).toList());
    for (int index = 0; index < fragment.children().size(); index++) {
      for (Fragment child : variants(fragment.children().get(index)).toList()) {
        variants.add(fragment.withChild(index, child));
      }
    }
    return variants.stream();
  }

  private Stream<Fragment> replacements(Fragment fragment) {
    Stream<Fragment> inner = fragment.all().skip(1);
    if (fragment.role() instanceof Value value) {
      return Stream.concat(
          Stream.of(simplest.apply(value.type())), inner.filter(each -> each.role().equals(value)));
    }
    if (fragment.role() == Piece.STATEMENT) {
      return Stream.concat(
          Stream.of(GONE),
          inner
              .filter(each -> each.role() instanceof Value value && value.isData())
              .map(each -> Fragment.of(Piece.STATEMENT, "Console.log(¤)\n", each)));
    }
    return fragment.role() == Piece.OPTIONAL ? Stream.of(GONE) : Stream.empty();
  }
}
