// The JavaScript behind the externs of TopLevelCounter. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Console_log: (value) => { console.log(value); },
};
