// The JavaScript behind the externs of DataLastArgumentOrder. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Js_String_includes: (part, text) => text.includes(part),
};
