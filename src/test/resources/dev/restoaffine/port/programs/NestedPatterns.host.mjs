// The JavaScript behind the externs of NestedPatterns. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Bool_toString: (flag) => flag ? "true" : "false",
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Option_isSome: (option) => option !== undefined,
};
