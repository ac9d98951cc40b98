// The JavaScript behind the externs of LocalRecursion. affine-build.mjs links the two.

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
};
