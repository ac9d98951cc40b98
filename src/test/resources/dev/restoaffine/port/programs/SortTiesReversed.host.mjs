// The JavaScript behind the externs of SortTiesReversed. affine-build.mjs links the two.

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Array_toSorted: (arg1, arg2) => arg1.toSorted(arg2),
};
