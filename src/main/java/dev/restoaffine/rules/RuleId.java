package dev.restoaffine.rules;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The six rules, by the names that settings, comments and reports use. */
public enum RuleId {
  SIDE_EFFECT_IMPORT(Severity.ERROR),
  RAW_JS(Severity.ERROR),
  UNTYPED_EXCEPTION(Severity.ERROR),
  MUTABLE_GLOBAL(Severity.ERROR),
  INLINE_CALLBACK_RECORD(Severity.WARNING),
  OVERSIZED_FUNCTION(Severity.WARNING);

  private final Severity defaultSeverity;

  RuleId(Severity defaultSeverity) {
    this.defaultSeverity = defaultSeverity;
  }

  public static Optional<RuleId> parse(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id().equals(id)).findFirst();
  }

  /** Every rule's name, for a message about one that does not exist. */
  public static String allIds() {
    return Arrays.stream(values()).map(RuleId::id).collect(Collectors.joining(", "));
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  public RuleGuide guide() {
    return switch (this) {
      case SIDE_EFFECT_IMPORT -> SideEffectImport.GUIDE;
      case RAW_JS -> RawJs.GUIDE;
      case UNTYPED_EXCEPTION -> UntypedException.GUIDE;
      case MUTABLE_GLOBAL -> MutableGlobal.GUIDE;
      case INLINE_CALLBACK_RECORD -> InlineCallbackRecord.GUIDE;
      case OVERSIZED_FUNCTION -> OversizedFunction.GUIDE;
    };
  }
}
