// The JavaScript behind the externs of HostMath. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Float_toFixed_digits: (number, digits) => number.toFixed(digits),
  Int_toString_radix: (number, radix) => number.toString(radix),
  Math_pow: (number, exp) => Math.pow(number, exp),
  Math_sqrt: (number) => Math.sqrt(number),
  float_power: (a, b) => a ** b,
};
