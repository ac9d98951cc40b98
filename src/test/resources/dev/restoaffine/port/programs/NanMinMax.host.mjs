// The JavaScript behind the externs of NanMinMax. affine-build.mjs links the two.

// NaN equals itself and sorts before every number.
function $compareFloats(a, b) {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

export const $externs = {
  Array_includes: (items, value) => items.includes(value),
  Console_log: (value) => { console.log(value); },
  Float_parseFloat: (text) => parseFloat(text),
  float_compare: function compare(a, b) { return $compareFloats(a, b); },
  scalar_max: function max(a, b) { return a > b ? a : b; },
};
