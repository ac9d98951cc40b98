// The JavaScript behind the externs of OrPatterns. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

export const $externs = {
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  assert_matches: (matches) => { if (!matches) $raise("Match_failure", ["", 0, 0]); },
};
