// The JavaScript behind the externs of Refs. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_concat: (arg1, arg2) => arg1.concat(arg2),
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_joinUnsafe: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
