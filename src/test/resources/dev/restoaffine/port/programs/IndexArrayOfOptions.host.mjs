// The JavaScript behind the externs of IndexArrayOfOptions. affine-build.mjs links the two.

export const $externs = {
  Array_get: (items, number) => items[number],
  Console_log: (value) => { console.log(value); },
  Dict_fromArray: (items) => Object.fromEntries(items),
  Dict_get: (dict, text) => dict[text],
  Option_isSome: (option) => option !== undefined,
};
