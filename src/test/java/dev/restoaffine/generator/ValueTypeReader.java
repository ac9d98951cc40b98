package dev.restoaffine.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads types as ReScript writes them. */
final class ValueTypeReader {
  private static final Pattern TOKEN = Pattern.compile("=>|=\\?|['~@]?[\\w.]+|\\S");

  private final String text;
  private final Deque<String> tokens = new ArrayDeque<>();

  private ValueTypeReader(String text) {
    this.text = text;
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  static ValueType read(String text) {
    ValueTypeReader reader = new ValueTypeReader(text);
    ValueType type = reader.type();
    reader.require(reader.tokens.isEmpty());
    return type;
  }

  /** Reads {@code x: int, @async}. A permission has itself for a type. */
  static Map<String, ValueType> readNames(String text) {
    ValueTypeReader reader = new ValueTypeReader(text);
    Map<String, ValueType> names = new LinkedHashMap<>();
    while (!reader.tokens.isEmpty()) {
      String name = reader.tokens.remove();
      names.put(name, reader.skip(":") ? reader.type() : ValueType.named(name));
      reader.require(reader.skip(",") || reader.tokens.isEmpty());
    }
    return names;
  }

  private ValueType type() {
    require(!tokens.isEmpty());
    String first = tokens.remove();
    if (first.startsWith("~")) {
      require(skip(":"));
      ValueType type = type();
      return new ValueType(skip("=?") ? first.replace('~', '?') : first, List.of(type));
    }
    List<ValueType> parts = new ArrayList<>();
    if (first.equals("(")) {
      parts.addAll(listUntil(")"));
    } else {
      parts.add(new ValueType(first, skip("<") ? listUntil(">") : List.of()));
    }
    if (skip("=>")) {
      parts.add(type());
      return new ValueType(ValueType.FUNCTION, List.copyOf(parts));
    }
    return parts.size() == 1 ? parts.get(0) : new ValueType(ValueType.TUPLE, List.copyOf(parts));
  }

  private List<ValueType> listUntil(String end) {
    List<ValueType> types = new ArrayList<>();
    while (!skip(end)) {
      require(types.isEmpty() || skip(","));
      types.add(type());
    }
    return List.copyOf(types);
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.removeFirstOccurrence(token);
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("not a type: " + text);
    }
  }
}
