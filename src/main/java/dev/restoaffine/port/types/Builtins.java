package dev.restoaffine.port.types;

import dev.restoaffine.port.common.Constant;
import dev.restoaffine.port.common.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that every ReScript file has. They are shared between threads and never change. */
public final class Builtins {
  private static final TypeVariable VALUE = TypeVariable.parameter("t");
  private static final TypeVariable FAILURE = TypeVariable.parameter("e");

  public static final Type.Named INT = define("int").of();
  public static final Type.Named FLOAT = define("float").of();
  public static final Type.Named STRING = define("string").of();
  public static final Type.Named BOOL = define("bool").of();
  public static final Type.Named CHAR = define("char").of();
  public static final Type.Named UNIT = define("unit").of();
  public static final Definition ARRAY = define("array", VALUE);
  public static final Definition OPTION = define("option", VALUE);
  public static final Definition RESULT = define("result", VALUE, FAILURE);
  public static final Definition LIST = define("list", VALUE);
  public static final Definition REF = define("ref", VALUE);
  public static final Definition DICT = define("dict", VALUE);
  public static final Definition PROMISE = define("promise", VALUE);

  public static final String SOME = "Some";
  public static final String NONE = "None";
  public static final String OK = "Ok";
  public static final String ERROR = "Error";
  public static final String CONS = "ListCons";
  public static final String NIL = "ListNil";
  public static final String CONTENTS = "contents";

  static {
    OPTION.define(Definition.variant(List.of(variant(SOME, VALUE), variant(NONE))));
    RESULT.define(Definition.variant(List.of(variant(OK, VALUE), variant(ERROR, FAILURE))));
    LIST.define(Definition.variant(List.of(variant(NIL), variant(CONS, VALUE, LIST.generic()))));
    REF.define(record(CONTENTS, VALUE));
    DICT.define(record("entries", ARRAY.of(new Type.Tuple(List.of(STRING, VALUE)))));
  }

  private static final Map<String, Definition> BY_NAME =
      Stream.concat(
              Stream.of(INT, FLOAT, STRING, BOOL, CHAR, UNIT).map(Type.Named::definition),
              Stream.of(ARRAY, OPTION, RESULT, LIST, REF, DICT, PROMISE))
          .collect(Collectors.toUnmodifiableMap(each -> each.name().name(), each -> each));

  private Builtins() {}

  public static @Nullable Definition named(String name) {
    return BY_NAME.get(name);
  }

  public static Type of(Constant constant) {
    if (constant instanceof Constant.Int) {
      return INT;
    } else if (constant instanceof Constant.Real) {
      return FLOAT;
    } else if (constant instanceof Constant.Text) {
      return STRING;
    } else if (constant instanceof Constant.Char) {
      return CHAR;
    }
    return constant instanceof Constant.Bool ? BOOL : UNIT;
  }

  private static Definition define(String name, TypeVariable... params) {
    return new Definition(QualifiedName.of(name), Definition.Source.BUILT_IN, List.of(params));
  }

  private static Definition.Case variant(String name, Type... payload) {
    return new Definition.Case(name, List.of(payload), List.of());
  }

  private static Definition.Shape record(String field, Type type) {
    return Definition.struct(List.of(new Definition.Field(field, type, false, List.of())));
  }
}
