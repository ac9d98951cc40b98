// The JavaScript behind the externs of HostMath. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Float_toFixed_digits: (arg1, digits) => arg1.toFixed(digits),
  Int_toString_radix: (arg1, radix) => arg1.toString(radix),
  Math_pow: (arg1, exp) => Math.pow(arg1, exp),
  Math_sqrt: (value) => Math.sqrt(value),
  float_power: (a, b) => a ** b,
};
