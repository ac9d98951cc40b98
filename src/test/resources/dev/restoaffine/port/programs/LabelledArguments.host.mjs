// The JavaScript behind the externs of LabelledArguments. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
