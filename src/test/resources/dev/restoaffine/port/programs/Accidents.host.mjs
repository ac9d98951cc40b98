// The JavaScript behind the externs of Accidents. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

// ReScript's structural ==.
function $equal(a, b) {
  if (a === b) return true;
  if (Object(a) !== a && typeof a !== "symbol") return false;
  if (typeof a === "function" || typeof b === "function") $raise("Invalid_argument", "equal: functional value");
  if (b == null || typeof b === "number" || typeof b === "bigint") return false;
  if (a.TAG !== b.TAG || (a.length | 0) !== (b.length | 0)) return false;
  if (Array.isArray(a)) return a.findIndex((item, index) => !$equal(item, b[index])) < 0;
  if (a instanceof Date && b instanceof Date) return !(a < b || a > b);
  for (const key in a) if (!Object.hasOwn(b, key)) return false;
  // A difference does not end the walk: a function in a later field still throws.
  let same = true;
  for (const key in b) same = Object.hasOwn(a, key) && $equal(b[key], a[key]) && same;
  return same;
}

function $inlineRecord(key, tag) {
  return {
    make: (fields) => (fields[key] === tag ? fields : { [key]: tag, ...fields }),
    is: (value) => value?.[key] === tag,
    part: (value) => value,
  };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Cell: $inlineRecord("TAG", "Cell"),
};

export const $externs = {
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Console_log: (value) => { console.log(value); },
  Console_log_2: () => { console.log(); },
  String_replace: (text, text_2, text_3) => text.replace(text_2, text_3),
  float_from_text: (text) => Number(text),
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  raw_absent: () => (undefined),
  structural_equal: function equal(a, b) { return $equal(a, b); },
  unchecked_cast: (value) => value,
};
