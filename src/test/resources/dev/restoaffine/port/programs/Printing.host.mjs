// The JavaScript behind the externs of Printing. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
};
