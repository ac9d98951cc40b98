// The JavaScript behind the externs of SignatureSaysMore. affine-build.mjs links the two.

// The functions that have another name in JavaScript, as JSON.
export const $names = { "Loose_Inner_make": "make" };

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Passed_X_pow_3: () => Math.pow,
  raw_Loose_Inner_make: () => ({n: 7}),
  raw_Loose_sub: () => ((a, b) => a - b),
  unchecked_cast: (value) => value,
};
