// The JavaScript behind the externs of LogAnArray. affine-build.mjs links the two.

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
};
