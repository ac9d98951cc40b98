// The JavaScript behind the externs of CharCodePastEnd. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  String_charCodeAtUnsafe: (text, number) => text.charCodeAt(number),
};
