// The JavaScript behind the externs of MapAndSet. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Map_get: (map, value) => map.get(value),
  Map_make: () => new Map(),
  Map_set: (map, value, value_2) => { map.set(value, value_2); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Set_fromArray: (items) => new Set(items),
  Set_size: (set) => set.size,
};
