// The JavaScript behind the externs of Refs. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_concat: (items, items_2) => items.concat(items_2),
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
