// The JavaScript behind the externs of Tuples. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

export const $externs = {
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  fst: (pair) => pair[0],
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  int_remainder: (a, b) => (b === 0 ? $raise("Division_by_zero") : a % b),
  snd: (pair) => pair[1],
};
