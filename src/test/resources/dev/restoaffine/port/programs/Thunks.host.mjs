// The JavaScript behind the externs of Thunks. affine-build.mjs links the two.

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  unchecked_cast: (value) => value,
};
