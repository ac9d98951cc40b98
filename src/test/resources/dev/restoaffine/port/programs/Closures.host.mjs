// The JavaScript behind the externs of Closures. affine-build.mjs links the two.

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
};
