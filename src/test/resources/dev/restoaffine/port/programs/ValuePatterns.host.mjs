// The JavaScript behind the externs of ValuePatterns. affine-build.mjs links the two.

export const $externs = {
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
};
