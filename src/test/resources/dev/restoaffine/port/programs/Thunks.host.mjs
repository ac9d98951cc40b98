// The JavaScript behind the externs of Thunks. affine-build.mjs links the two.

export const $externs = {
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  unchecked_cast: (value) => value,
};
