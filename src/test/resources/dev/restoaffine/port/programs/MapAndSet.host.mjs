// The JavaScript behind the externs of MapAndSet. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Map_get: (arg1, arg2) => arg1.get(arg2),
  Map_make: () => new Map(),
  Map_set: (arg1, arg2, arg3) => { arg1.set(arg2, arg3); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Set_fromArray: (value) => new Set(value),
  Set_size: (value) => value.size,
};
