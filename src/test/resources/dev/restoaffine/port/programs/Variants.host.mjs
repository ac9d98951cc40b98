// The JavaScript behind the externs of Variants. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Float_toString: (value) => value.toString(),
};
