// The JavaScript behind the externs of LocalRecursion. affine-build.mjs links the two.

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
};
