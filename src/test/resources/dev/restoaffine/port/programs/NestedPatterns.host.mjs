// The JavaScript behind the externs of NestedPatterns. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Bool_toString: (flag) => flag ? "true" : "false",
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Option_isSome: (option) => option !== undefined,
};
