// The JavaScript behind the externs of Generics. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  unchecked_cast: (value) => value,
};
