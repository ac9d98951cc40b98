// The JavaScript behind the externs of LogAnArray. affine-build.mjs links the two.

export const $externs = {
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log: (value) => { console.log(value); },
};
