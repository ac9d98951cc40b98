// The JavaScript behind the externs of IndexArrayOfOptions. affine-build.mjs links the two.

export const $externs = {
  Array_get: (arg1, arg2) => arg1[arg2],
  Console_log: (value) => { console.log(value); },
  Dict_fromArray: (value) => Object.fromEntries(value),
  Dict_get: (arg1, arg2) => arg1[arg2],
  Option_isSome: (option) => option !== undefined,
};
