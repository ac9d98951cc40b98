// The JavaScript behind the externs of RegexAndSqrt. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Math_sqrt: (value) => Math.sqrt(value),
  String_replaceRegExp: (arg1, regExp, arg3) => arg1.replace(regExp, arg3),
  regex: (source, flags) => new RegExp(source, flags),
};
