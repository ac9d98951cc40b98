// The JavaScript behind the externs of EarlyReturn. affine-build.mjs links the two.

export const $externs = {
  Array_get: (items, number) => items[number],
  Console_log: (value) => { console.log(value); },
};
