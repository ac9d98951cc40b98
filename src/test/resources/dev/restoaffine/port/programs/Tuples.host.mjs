// The JavaScript behind the externs of Tuples. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  fst: (pair) => pair[0],
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  int_remainder: (a, b) => (b === 0 ? $raise("Division_by_zero") : a % b),
  snd: (pair) => pair[1],
};
