// The JavaScript behind the externs of Modules. affine-build.mjs links the two.

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  String_toUpperCase: (text) => text.toUpperCase(),
  array_join: (arrays) => [].concat(...arrays),
};
