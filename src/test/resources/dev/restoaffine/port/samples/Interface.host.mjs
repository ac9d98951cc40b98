// The JavaScript behind the externs of Interface. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_get: (items, number) => items[number],
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
