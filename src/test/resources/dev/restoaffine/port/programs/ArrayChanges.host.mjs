// The JavaScript behind the externs of ArrayChanges. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_pop: (items) => items.pop(),
  Array_push: (items, value) => { items.push(value); },
  Array_pushMany: (items, items_2) => { items.push(...items_2); },
  Array_reverse: (items) => { items.reverse(); },
  Array_set: (items, number, value) => { items[number] = value; },
  Array_sort: (items, callback) => { items.sort(callback); },
  Array_unshift: (items, value) => { items.unshift(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Int_compare: $compareScalars,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
