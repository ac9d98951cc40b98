// The JavaScript behind the externs of Abandoning. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

function $panic(message) {
  throw new Error(`Panic! ${message}`);
}

export const $externs = {
  Array_get: (arg1, arg2) => arg1[arg2],
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Option_getOrThrow: (value) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(value),
  assert_never: (place) => $raise("Assert_failure", place),
  assert_that: (holds, place) => { if (!holds) $raise("Assert_failure", place); },
};
