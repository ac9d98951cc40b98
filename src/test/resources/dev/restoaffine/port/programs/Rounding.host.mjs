// The JavaScript behind the externs of Rounding. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log: (value) => { console.log(value); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Float_toString: (value) => value.toString(),
  Math_Constants_pi: () => Math.PI,
  Math_Int_floor: (number) => Math.floor(number) | 0,
  Math_Int_min: (arg1, arg2) => Math.min(arg1, arg2),
  Math_abs: (value) => Math.abs(value),
  Math_ceil: (value) => Math.ceil(value),
  Math_floor: (value) => Math.floor(value),
  Math_max: (arg1, arg2) => Math.max(arg1, arg2),
  Math_round: (value) => Math.round(value),
  Math_trunc: (value) => Math.trunc(value),
  scalar_max: (a, b) => (a > b ? a : b),
  scalar_min: (a, b) => (a < b ? a : b),
};
