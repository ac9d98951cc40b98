// The JavaScript behind the externs of Floats. affine-build.mjs links the two.

export const $externs = {
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  Float_toInt: (number) => number | 0,
  Float_toString: (number) => number.toString(),
  Int_toFloat: (value) => value,
  float_from_text: (text) => Number(text),
};
