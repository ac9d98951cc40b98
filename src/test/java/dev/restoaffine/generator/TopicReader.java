package dev.restoaffine.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.restoaffine.generator.Production.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a table of productions, grouped in topics. An indented line continues the one above.
 *
 * <pre>
 * topic NAME                 starts a topic; its 'p and 'q are chosen once for a program
 * type T                     data: can be printed, and can stand for a type variable
 * declare :: TEXT            what the topic's productions need at the top of the program
 * literal T :: A ¦ B         ways to end an expression; the first is the simplest
 * form T; @throws :: A ¦ B   other expressions, and any permission that they need
 * call {A,B}.f :: SIGNATURE  functions, called in every style
 * pattern T :: A ¦ B         patterns, whose holes are patterns
 * let x: T, y: U :: TEXT     a statement, and the variables that it binds
 * </pre>
 *
 * <p>In a template, «T» is an expression of that type, and «T; x: U, @async» one that also sees a
 * variable and has a permission. «=T» is the type itself, $x a variable's name and $# a new number.
 */
final class TopicReader {
  private static final Pattern ENTRY =
      Pattern.compile("(\\w+) ?(.*?)(?:; (@\\w+))?(?: ?::[ \\n](.*))?", Pattern.DOTALL);
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)}");

  private TopicReader() {}

  static Map<String, List<Production>> read(String resource) {
    Map<String, List<Production>> topics = new LinkedHashMap<>();
    String topic = "";
    for (String entry : text(resource).replaceAll("(?m)^(#.*)?\\n", "").split("\\n(?! )", -1)) {
      Matcher parts = ENTRY.matcher(entry.replace("\n  ", "\n"));
      if (!parts.matches()) {
        throw new IllegalArgumentException(resource + " has a malformed entry: " + entry);
      }
      if (parts.group(1).equals("topic")) {
        topic = parts.group(2);
        topics.put(topic, new ArrayList<>());
      } else {
        productions(topic, parts).forEach(topics.get(topic)::add);
      }
    }
    return topics;
  }

  private static Stream<Production> productions(String topic, Matcher entry) {
    Kind kind = Kind.valueOf(entry.group(1).toUpperCase(Locale.ROOT));
    String head = entry.group(2);
    String body = entry.group(4) == null ? "" : entry.group(4);
    String permission = entry.group(3) == null ? "" : entry.group(3);
    Map<String, ValueType> names = ValueTypeReader.readNames(kind == Kind.LET ? head : permission);
    ValueType type =
        switch (kind) {
          case DECLARE, LET -> ValueType.UNIT;
          case CALL -> ValueTypeReader.read(body);
          default -> ValueTypeReader.read(head);
        };
    Stream<String> templates =
        kind == Kind.CALL
            ? Stream.of(head.split("\\s+", -1)).flatMap(TopicReader::spellings)
            : Stream.of(body.split("\\s¦\\s", -1));
    return templates.map(template -> new Production(topic, kind, type, names, template));
  }

  private static Stream<String> spellings(String name) {
    Matcher choice = CHOICE.matcher(name);
    if (!choice.find()) {
      return Stream.of(name);
    }
    return Stream.of(choice.group(1).split(",", -1))
        .flatMap(
            each ->
                spellings(name.substring(0, choice.start()) + each + name.substring(choice.end())));
  }

  private static String text(String resource) {
    try (InputStream table = TopicReader.class.getResourceAsStream(resource)) {
      return new String(table.readAllBytes(), UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
