// The JavaScript behind the externs of PushDuringForEach. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_join: (items, text) => items.join(text),
  Array_push: (items, value) => { items.push(value); },
};
