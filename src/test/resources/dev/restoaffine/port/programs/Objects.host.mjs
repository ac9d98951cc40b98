// The JavaScript behind the externs of Objects. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
};
