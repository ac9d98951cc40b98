package dev.restoaffine.port.infer;

import dev.restoaffine.port.ast.Form;
import dev.restoaffine.port.ast.SourcePattern;
import dev.restoaffine.port.common.Lists;
import dev.restoaffine.port.common.QualifiedName;
import java.util.List;
import java.util.Set;

/**
 * {@code Array.map} is Core's in ReScript 12, OCaml's in older code, and Belt's in a project that
 * opens Belt by a compiler flag. A file does not say which, but a call often shows it.
 */
final class Dialects {
  private static final Set<List<String>> AMBIGUOUS =
      Set.of(List.of("Array"), List.of("List"), List.of("String"));
  private static final Set<String> INDEX_NAMES =
      Set.of("i", "_i", "idx", "_idx", "index", "_index");

  private Dialects() {}

  /** The spellings to look the called function up by. */
  static List<QualifiedName> spellings(List<QualifiedName> written, Form.Call call) {
    QualifiedName name = Lists.last(written);
    List<Form.Argument> arguments = call.arguments();
    if (!AMBIGUOUS.contains(name.modules()) || arguments.size() < 2) {
      return written;
    }
    if (call.style() == Form.CallStyle.PIPED_LAST
        || arguments.get(0).value().form() instanceof Form.Lambda) {
      return Lists.append(Lists.withoutLast(written), inside("OCaml", name));
    }
    boolean indexFirst =
        name.name().endsWith("WithIndex")
            && arguments.get(1).value().form() instanceof Form.Lambda lambda
            && lambda.params().size() == 2
            && isIndex(lambda.params().get(0))
            && !isIndex(lambda.params().get(1));
    return indexFirst ? Lists.append(Lists.withoutLast(written), inside("Belt", name)) : written;
  }

  private static boolean isIndex(Form.Parameter param) {
    return param.pattern().bare() instanceof SourcePattern.Variable variable
        && INDEX_NAMES.contains(variable.name());
  }

  private static QualifiedName inside(String library, QualifiedName name) {
    return new QualifiedName(Lists.concat(List.of(library), name.modules()), name.name());
  }
}
