// The JavaScript behind the externs of IntDivision. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  int_remainder: (a, b) => (b === 0 ? $raise("Division_by_zero") : a % b),
};
