// The JavaScript behind the externs of RegexAndSqrt. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Math_sqrt: (number) => Math.sqrt(number),
  String_replaceRegExp: (text, regExp, text_2) => text.replace(regExp, text_2),
  regex: (source, flags) => new RegExp(source, flags),
};
