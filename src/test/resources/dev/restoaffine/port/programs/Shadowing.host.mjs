// The JavaScript behind the externs of Shadowing. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
};
