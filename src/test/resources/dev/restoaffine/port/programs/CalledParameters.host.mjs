// The JavaScript behind the externs of CalledParameters. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_filter: (items, callback) => items.filter(callback),
  Array_findIndex: (items, callback) => items.findIndex(callback),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Option_flatMap: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
