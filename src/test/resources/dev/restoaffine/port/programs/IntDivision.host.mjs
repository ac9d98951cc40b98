// The JavaScript behind the externs of IntDivision. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  int_remainder: (a, b) => (b === 0 ? $raise("Division_by_zero") : a % b),
};
