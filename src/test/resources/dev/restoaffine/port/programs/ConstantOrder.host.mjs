// The JavaScript behind the externs of ConstantOrder. affine-build.mjs links the two.

export const $externs = {
  Array_push: (arg1, arg2) => { arg1.push(arg2); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
};
