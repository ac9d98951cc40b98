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
  Array_joinUnsafe: (arg1, arg2) => arg1.join(arg2),
  Array_pop: (value) => value.pop(),
  Array_push: (arg1, arg2) => { arg1.push(arg2); },
  Array_pushMany: (arg1, arg2) => { arg1.push(...arg2); },
  Array_reverse: (value) => { value.reverse(); },
  Array_set: (arg1, arg2, arg3) => { arg1[arg2] = arg3; },
  Array_sort: (arg1, arg2) => { arg1.sort(arg2); },
  Array_unshift: (arg1, arg2) => { arg1.unshift(arg2); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Int_compare: $compareScalars,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
