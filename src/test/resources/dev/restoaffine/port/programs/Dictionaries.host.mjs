// The JavaScript behind the externs of Dictionaries. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $dictMap(dict, f) {
  const mapped = {};
  for (const key in dict) mapped[key] = f(dict[key]);
  return mapped;
}

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Dict_copy: (value) => Object.assign({}, value),
  Dict_delete: (dict, key) => { delete dict[key]; },
  Dict_fromArray: (value) => Object.fromEntries(value),
  Dict_get: (arg1, arg2) => arg1[arg2],
  Dict_has: (dict, key) => key in dict,
  Dict_keysToArray: (value) => Object.keys(value),
  Dict_make: () => ({  }),
  Dict_mapValues: $dictMap,
  Dict_set: (arg1, arg2, arg3) => { arg1[arg2] = arg3; },
  Dict_toArray: (value) => Object.entries(value),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
