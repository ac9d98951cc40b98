// The JavaScript behind the externs of Externals. affine-build.mjs links the two.

export const $externs = {
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  encode: (value) => encodeURIComponent(value),
  isFinite: (value) => isFinite(value),
  parseFloat_: (value) => parseFloat(value),
};
