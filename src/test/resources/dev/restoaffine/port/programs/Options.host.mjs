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
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
  Int_fromString: (value) => $parseInt(value),
  Option_filter: (option, test) => option !== undefined && test($valueOf(option)) ? option : undefined,
  Option_flatMap: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_forEach: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_getOrThrow: (value) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(value),
  Option_isNone: (option) => option === undefined,
  Option_map: (option, f) => option === undefined ? undefined : $some(f($valueOf(option))),
  Option_mapOr: (option, fallback, f) => option === undefined ? fallback : f($valueOf(option)),
  Option_orElse: (option, other) => option === undefined ? other : option,
};
