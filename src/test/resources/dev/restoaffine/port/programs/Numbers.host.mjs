// The JavaScript behind the externs of Numbers. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $unlessNaN(number) {
  return Number.isNaN(number) ? undefined : number;
}

function $parseInt(text, radix) {
  const number = parseInt(text, radix);
  return number === (number | 0) ? number | 0 : undefined;
}

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Belt_Int_toFloat: (value) => value,
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Float_fromString: (text) => $unlessNaN(parseFloat(text)),
  Float_isNaN: (value) => Number.isNaN(value),
  Int_fromString: (value) => $parseInt(value),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
