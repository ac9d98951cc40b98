// The JavaScript behind the externs of TopLevelCounter. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Console_log: (value) => { console.log(value); },
};
