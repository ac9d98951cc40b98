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
  Array_get: (items, number) => items[number],
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Option_getOrThrow: (option) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(option),
  assert_never: (place) => $raise("Assert_failure", place),
  assert_that: (holds, place) => { if (!holds) $raise("Assert_failure", place); },
};
