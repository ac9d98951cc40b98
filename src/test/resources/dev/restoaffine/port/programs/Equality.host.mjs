// The JavaScript behind the externs of Equality. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

// NaN equals itself and sorts before every number.
function $compareFloats(a, b) {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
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

// Where a value sorts among values of other kinds.
function $rank(value) {
  if (value === null) return 2;
  if (value?.BS_PRIVATE_NESTED_SOME_NONE !== undefined) return 1;
  return { undefined: 0, number: 3, function: 5, boolean: 6, string: 7 }[typeof value] ?? 4;
}

// The alphabetically first field in which a is greater than b, or which b lacks.
function $firstGreaterField(a, b) {
  let first;
  for (const key in a) {
    const greater = !Object.hasOwn(b, key) || $compare(a[key], b[key]) > 0;
    if (greater && (first === undefined || key < first)) first = key;
  }
  return first;
}

// ReScript's structural compare.
function $compare(a, b) {
  if (a === b) return 0;
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "symbol") {
    return typeof a === "function" ? $raise("Invalid_argument", "compare: functional value") : $compareFloats(a, b);
  }
  // An object on the left of a boxed option is compared with it field by field.
  const rankA = $rank(a), rankB = $rank(b);
  if (rankA !== rankB && !(rankA === 4 && rankB === 1)) return rankA < rankB ? -1 : 1;
  if (a.TAG !== b.TAG) return a.TAG < b.TAG ? -1 : 1;
  const lengthA = a.length | 0, lengthB = b.length | 0;
  if (lengthA !== lengthB || Array.isArray(a)) {
    for (let index = 0; index < lengthA && index < lengthB; index++) {
      const order = $compare(a[index], b[index]);
      if (order !== 0) return order;
    }
    return Math.sign(lengthA - lengthB);
  }
  if (a instanceof Date && b instanceof Date) return a - b;
  const above = $firstGreaterField(a, b), below = $firstGreaterField(b, a);
  if (above === undefined) return below === undefined ? 0 : -1;
  return below === undefined ? 1 : $compareScalars(below, above);
}

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  structural_equal: function equal(a, b) { return $equal(a, b); },
  structural_max: function max(a, b) { return $compare(a, b) >= 0 ? a : b; },
  structural_min: function min(a, b) { return $compare(a, b) <= 0 ? a : b; },
};
