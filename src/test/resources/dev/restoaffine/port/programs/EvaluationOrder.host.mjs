// The JavaScript behind the externs of EvaluationOrder. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
};
