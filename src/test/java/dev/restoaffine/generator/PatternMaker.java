package dev.restoaffine.generator;

import dev.restoaffine.generator.Fragment.Piece;
import dev.restoaffine.generator.Production.Kind;
import dev.restoaffine.generator.Repertoire.Choice;
import dev.restoaffine.generator.Visible.Name;
import java.util.ArrayList;
import java.util.List;

/** Makes the pattern of one arm, and collects the variables that it binds. */
final class PatternMaker {
  private static final int DEPTH = 3;
  private static final int MOST_VARIABLES = 5;

  private final Dice dice;
  private final Repertoire repertoire;
  private final List<Name> bound = new ArrayList<>();

  PatternMaker(Dice dice, Repertoire repertoire) {
    this.dice = dice;
    this.repertoire = repertoire;
  }

  List<Name> bound() {
    return bound;
  }

  Fragment refutable(ValueType type) {
    return refutable(type, DEPTH, true);
  }

  Fragment irrefutable(ValueType type) {
    return Fragment.of(Piece.FIXED, mayBind() && dice.percent(65) ? variable(type) : "_");
  }

  private Fragment refutable(ValueType type, int depth, boolean binds) {
    List<Choice> choices = repertoire.giving(type, Visible.NOTHING, Kind.PATTERN);
    if (choices.isEmpty() || depth == 0 || (depth < DEPTH && dice.percent(45))) {
      return binds ? irrefutable(type) : Fragment.of(Piece.FIXED, "_");
    }
    if (dice.percent(14)) {
      Fragment left = constructed(choices, depth, false);
      return Fragment.of(Piece.FIXED, "(¤ | ¤)", left, constructed(choices, depth, false));
    }
    Fragment pattern = constructed(choices, depth, binds);
    return binds && mayBind() && dice.percent(10)
        ? Fragment.of(Piece.FIXED, "(¤ as " + variable(type) + ")", pattern)
        : pattern;
  }

  private Fragment constructed(List<Choice> choices, int depth, boolean binds) {
    return new TemplateFiller(dice, repertoire, dice.pick(choices))
        .fill(Piece.FIXED, Visible.NOTHING, (part, unused) -> refutable(part, depth - 1, binds));
  }

  private boolean mayBind() {
    return bound.size() < MOST_VARIABLES;
  }

  private String variable(ValueType type) {
    return dice.declareAmong(bound, type).text();
  }
}
