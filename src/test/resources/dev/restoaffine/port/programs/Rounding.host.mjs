// The JavaScript behind the externs of Rounding. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Float_toString: (number) => number.toString(),
  Math_Constants_pi: () => Math.PI,
  Math_Int_floor: (number) => Math.floor(number) | 0,
  Math_Int_min: (number, number_2) => Math.min(number, number_2),
  Math_abs: (number) => Math.abs(number),
  Math_ceil: (number) => Math.ceil(number),
  Math_floor: (number) => Math.floor(number),
  Math_max: (number, number_2) => Math.max(number, number_2),
  Math_round: (number) => Math.round(number),
  Math_trunc: (number) => Math.trunc(number),
  scalar_max: function max(a, b) { return a > b ? a : b; },
  scalar_min: function min(a, b) { return a < b ? a : b; },
};
