// The JavaScript behind the externs of GetUnsafeAborts. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Dict_fromArray: (items) => Object.fromEntries(items),
  Dict_getUnsafe: (dict, text) => dict[text],
};
