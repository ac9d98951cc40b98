// The JavaScript behind the externs of IntFromNegativeHex. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $parseInt(text, radix) {
  const number = parseInt(text, radix);
  return number === (number | 0) ? number | 0 : undefined;
}

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Int_fromString: (text) => $parseInt(text),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
