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
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Dict_copy: (dict) => Object.assign({}, dict),
  Dict_delete: (dict, key) => { delete dict[key]; },
  Dict_fromArray: (items) => Object.fromEntries(items),
  Dict_get: (dict, text) => dict[text],
  Dict_has: (dict, key) => key in dict,
  Dict_keysToArray: (dict) => Object.keys(dict),
  Dict_make: () => ({  }),
  Dict_mapValues: $dictMap,
  Dict_set: (dict, text, value) => { dict[text] = value; },
  Dict_toArray: (dict) => Object.entries(dict),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
