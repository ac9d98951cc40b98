// The JavaScript behind the externs of Stock. affine-build.mjs links the two.

export const $externs = {
  Dict_get: (dict, text) => dict[text],
  Dict_make: () => ({  }),
  Dict_set: (dict, text, value) => { dict[text] = value; },
  min: (number, number_2) => Math.min(number, number_2),
};
