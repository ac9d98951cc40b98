// The JavaScript behind the externs of Pipes. affine-build.mjs links the two.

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

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Option_map: (option, f) => option === undefined ? undefined : $some(f($valueOf(option))),
};
