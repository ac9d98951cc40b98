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
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Belt_Int_toFloat: (value) => value,
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Float_fromString: (text) => $unlessNaN(parseFloat(text)),
  Float_isNaN: (number) => Number.isNaN(number),
  Int_fromString: (text) => $parseInt(text),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
