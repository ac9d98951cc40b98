// The JavaScript behind the externs of PartialApplication. affine-build.mjs links the two.

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
};
