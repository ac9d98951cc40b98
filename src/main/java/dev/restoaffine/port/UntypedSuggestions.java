package dev.restoaffine.port;

import dev.restoaffine.port.affine.Decl;
import dev.restoaffine.port.affine.Identifiers;
import dev.restoaffine.port.affine.Namespace;
import dev.restoaffine.port.affine.Ty;
import dev.restoaffine.port.redesign.Sketches;
import dev.restoaffine.rules.Finding;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The start of a redesign when only a finding's text is known, as with the scanner. */
final class UntypedSuggestions {
  private static final Pattern BINDING =
      Pattern.compile("^(?:let (?:rec )?)?([a-z]\\w*) *(?::|=[^=>])");
  private static final Pattern QUALIFIED = Pattern.compile("\\b([A-Z]\\w*+(?:\\.\\w++)++)");

  private UntypedSuggestions() {}

  static String of(Finding finding) {
    int line = finding.span().line();
    String name = new Namespace().claim(Identifiers.value(subject(finding)));
    Decl.Signature signature = Decl.Signature.of(name, List.of(), Ty.UNKNOWN);
    List<Decl> sketch =
        switch (finding.rule()) {
          case RAW_JS -> Sketches.rawJs(signature, line);
          case SIDE_EFFECT_IMPORT -> Sketches.register(loaded(finding), line);
          case MUTABLE_GLOBAL -> Sketches.state(name, Ty.UNKNOWN);
          case UNTYPED_EXCEPTION -> Sketches.failure(signature, List.of(), line);
          case INLINE_CALLBACK_RECORD -> Sketches.handlers(Sketches.handlersName(name), List.of());
          case OVERSIZED_FUNCTION -> Sketches.split(signature, finding.span());
        };
    return Sketches.print(sketch);
  }

  private static String subject(Finding finding) {
    if (!finding.declaration().isEmpty() && !finding.declaration().endsWith("_")) {
      return finding.declaration();
    }
    Matcher binding = BINDING.matcher(finding.excerpt());
    return binding.find() ? binding.group(1) : "line" + finding.span().line();
  }

  private static String loaded(Finding finding) {
    Matcher qualified = QUALIFIED.matcher(finding.excerpt());
    return qualified.find() ? qualified.group(1) : "module";
  }
}
