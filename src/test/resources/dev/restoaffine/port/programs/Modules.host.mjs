// The JavaScript behind the externs of Modules. affine-build.mjs links the two.

export const $externs = {
  Array_joinUnsafe: (arg1, arg2) => arg1.join(arg2),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  String_toUpperCase: (value) => value.toUpperCase(),
  array_join: (arrays) => [].concat(...arrays),
};
