// The JavaScript behind the externs of DictInheritedKey. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Dict_get: (dict, text) => dict[text],
  Dict_has: (dict, key) => key in dict,
  Dict_make: () => ({  }),
  Option_isSome: (option) => option !== undefined,
};
