// The JavaScript behind the externs of PartialApplication. affine-build.mjs links the two.

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
};
