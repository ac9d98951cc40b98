// The JavaScript behind the externs of OwnOperators. affine-build.mjs links the two.

// The functions that have another name in JavaScript, as JSON.
export const $names = { "minus": "-" };

export const $externs = {
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
};
