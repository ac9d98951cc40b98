// The JavaScript behind the externs of Printing. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
};
