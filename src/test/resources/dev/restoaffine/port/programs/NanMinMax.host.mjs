// The JavaScript behind the externs of NanMinMax. affine-build.mjs links the two.

// NaN equals itself and sorts before every number.
function $compareFloats(a, b) {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

export const $externs = {
  Array_includes: (arg1, arg2) => arg1.includes(arg2),
  Console_log: (value) => { console.log(value); },
  Float_parseFloat: (value) => parseFloat(value),
  float_compare: (a, b) => $compareFloats(a, b),
  scalar_max: (a, b) => (a > b ? a : b),
};
