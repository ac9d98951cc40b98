// The JavaScript behind the externs of Options. affine-build.mjs links the two.

// Some(value) is the value itself, unless that would look like None: then a box counts the Somes around None.
function $some(value) {
  if (value === undefined) return { BS_PRIVATE_NESTED_SOME_NONE: 0 };
  const depth = value?.BS_PRIVATE_NESTED_SOME_NONE;
  return depth === undefined ? value : { BS_PRIVATE_NESTED_SOME_NONE: depth + 1 };
}

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $panic(message) {
  throw new Error(`Panic! ${message}`);
}

function $parseInt(text, radix) {
  const number = parseInt(text, radix);
  return number === (number | 0) ? number | 0 : undefined;
}

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  Int_fromString: (text) => $parseInt(text),
  Option_filter: (option, test) => option !== undefined && test($valueOf(option)) ? option : undefined,
  Option_flatMap: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_forEach: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_getOrThrow: (option) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(option),
  Option_isNone: (option) => option === undefined,
  Option_map: (option, f) => option === undefined ? undefined : $some(f($valueOf(option))),
  Option_mapOr: (option, fallback, f) => option === undefined ? fallback : f($valueOf(option)),
  Option_orElse: (option, other) => option === undefined ? other : option,
};
