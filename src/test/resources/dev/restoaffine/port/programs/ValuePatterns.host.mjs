// The JavaScript behind the externs of ValuePatterns. affine-build.mjs links the two.

export const $externs = {
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
};
