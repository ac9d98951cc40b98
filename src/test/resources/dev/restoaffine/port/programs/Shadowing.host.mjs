// The JavaScript behind the externs of Shadowing. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
};
