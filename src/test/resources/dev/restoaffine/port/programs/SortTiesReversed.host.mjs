// The JavaScript behind the externs of SortTiesReversed. affine-build.mjs links the two.

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Array_toSorted: (items, callback) => items.toSorted(callback),
};
