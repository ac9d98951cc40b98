// The JavaScript behind the externs of Variants. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Float_toString: (number) => number.toString(),
};
