package dev.restoaffine.generator;

import dev.restoaffine.generator.ExpressionMaker.Statement;
import dev.restoaffine.generator.Fragment.Piece;
import dev.restoaffine.generator.Fragment.Value;
import dev.restoaffine.generator.Production.Kind;
import dev.restoaffine.generator.Visible.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes a program on a few topics, so that one unported feature does not hide all the others. */
final class ProgramMaker {
  static final int FEWEST_LINES = 20;
  static final int MOST_LINES = 60;

  private static final int LONGEST_LINE = 200;
  private static final Map<String, List<Production>> CORE = TopicReader.read("core.txt");
  private static final Map<String, List<Production>> LANGUAGE = TopicReader.read("language.txt");
  private static final Map<String, List<Production>> LIBRARY = TopicReader.read("library.txt");

  private final Dice dice;
  private final Repertoire repertoire;
  private final ExpressionMaker expressions;
  private final List<String> topics = new ArrayList<>();
  private final List<Fragment> statements = new ArrayList<>();
  private Visible visible = Visible.NOTHING;

  ProgramMaker(long seed) {
    dice = new Dice(seed);
    repertoire = new Repertoire(dice);
    expressions = new ExpressionMaker(dice, repertoire);
  }

  GeneratedProgram make() {
    CORE.forEach(this::declare);
    int fromLanguage = dice.between(0, 2);
    addTopics(LANGUAGE, fromLanguage);
    addTopics(LIBRARY, fromLanguage == 2 ? dice.between(0, 1) : 1);
    int wanted = lines(statements) + dice.between(FEWEST_LINES, 32);
    for (int count = dice.between(2, 4); count > 0; count--) {
      add(this::binding);
    }
    while (lines(statements) < Math.min(wanted, MOST_LINES - 8)) {
      add(dice.percent(15) ? this::binding : this::action);
    }
    // What was mutated along the way shows here.
    for (Name variable : visible.variables()) {
      if (repertoire.isData(variable.type())) {
        add(() -> new Statement(print(expressions.read(variable)), visible));
      }
    }
    return new GeneratedProgram(whole(statements), expressions::simplest);
  }

  private void addTopics(Map<String, List<Production>> table, int count) {
    for (String topic : dice.shuffled(List.copyOf(table.keySet())).subList(0, count)) {
      topics.add(topic);
      declare(topic, table.get(topic));
    }
  }

  /** Every topic has a statement that its productions use, if only an empty one. */
  private void declare(String topic, List<Production> productions) {
    repertoire.prepare(topic);
    List<Fragment> parts =
        productions.stream()
            .filter(each -> each.kind() == Kind.DECLARE)
            .map(each -> expressions.statement(each, visible, 2).code().children().get(0))
            .toList();
    statements.add(
        Fragment.of(Piece.STATEMENT, "¤\n".repeat(parts.size()), parts)
            .binding(List.of(new Name(topic, ValueType.UNIT, topic))));
    repertoire.add(productions);
  }

  /** Leaves out a statement that would make the program or one of its lines too long. */
  private void add(Supplier<Statement> maker) {
    Statement statement = maker.get();
    List<String> text = FragmentWriter.write(statement.code()).lines().toList();
    if (lines(statements) + text.size() <= MOST_LINES
        && text.stream().allMatch(line -> line.length() <= LONGEST_LINE)) {
      statements.add(statement.code());
      visible = statement.after();
    }
  }

  private Statement binding() {
    return expressions.statement(onTopic(Kind.LET), visible, dice.between(1, 3));
  }

  private Statement action() {
    int depth = dice.between(1, 3);
    List<Name> functions =
        visible.variables().stream().filter(each -> each.type().isFunction()).toList();
    Fragment code;
    if (!functions.isEmpty() && dice.percent(15)) {
      code = expressions.call(dice.pick(functions), visible, depth);
    } else if (dice.percent(10)) {
      code = expressions.switchOn(repertoire.anyData(1), visible, 2);
    } else {
      code = expressions.expand(repertoire.choose(onTopic(Kind.FORM, Kind.CALL)), visible, depth);
    }
    Value value = (Value) code.role();
    if (value.type().equals(ValueType.UNIT)) {
      return new Statement(ExpressionMaker.line(code), visible);
    }
    return value.isData() ? new Statement(print(code), visible) : action();
  }

  private Production onTopic(Kind... kinds) {
    List<Production> all =
        repertoire.ofKind(kinds).stream()
            .filter(each -> Repertoire.isPermitted(each, visible))
            .toList();
    String topic = dice.pick(topics);
    List<Production> own = all.stream().filter(each -> each.topic().equals(topic)).toList();
    return dice.pick(!own.isEmpty() && dice.percent(75) ? own : all);
  }

  /** JSON has no bigints, and a declared type may hold one. */
  private Fragment print(Fragment value) {
    boolean asJson = !topics.contains("bigints") && dice.percent(25);
    String text = asJson ? "Console.log(JSON.stringifyAny(¤))\n" : "Console.log(¤)\n";
    return Fragment.of(Piece.STATEMENT, text, value);
  }

  private static int lines(List<Fragment> statements) {
    return (int) FragmentWriter.write(whole(statements)).lines().count();
  }

  private static Fragment whole(List<Fragment> statements) {
    return Fragment.of(Piece.FIXED, "¤".repeat(statements.size()), List.copyOf(statements));
  }
}
