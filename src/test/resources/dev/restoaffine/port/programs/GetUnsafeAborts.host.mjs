// The JavaScript behind the externs of GetUnsafeAborts. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Dict_fromArray: (value) => Object.fromEntries(value),
  Dict_getUnsafe: (arg1, arg2) => arg1[arg2],
};
