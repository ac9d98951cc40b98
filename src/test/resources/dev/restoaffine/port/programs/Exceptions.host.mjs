// The JavaScript behind the externs of Exceptions. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

// Anything thrown that is not a ReScript exception becomes a JsExn.
function $caught(thrown) {
  return typeof thrown?.RE_EXN_ID === "string" ? thrown : { RE_EXN_ID: "JsExn", _1: thrown };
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

function $ok(value) {
  return { TAG: "Ok", _0: value };
}

function $textField(error, name) {
  return error && typeof error[name] === "string" ? error[name] : undefined;
}

function $block(key, tag, first = 0) {
  const make = (...parts) => {
    const value = { [key]: tag };
    parts.forEach((part, index) => (value[`_${first + index}`] = part));
    return value;
  };
  return { make, is: (value) => value?.[key] === tag, part: (value, index) => value[`_${first + index}`] };
}

function $exception(id) {
  return $block("RE_EXN_ID", id, 1);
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
  Refused: $inlineRecord("RE_EXN_ID", "Exceptions.Refused"),
  Plain: $exception("Exceptions.Plain"),
  JsExn: $exception("JsExn"),
  Not_found: $exception("Not_found"),
  Division_by_zero: $exception("Division_by_zero"),
  Match_failure: $exception("Match_failure"),
  Assert_failure: $exception("Assert_failure"),
};

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Console_log: (value) => { console.log(value); },
  JsError_throwWithMessage: (message) => { throw new Error(message); },
  JsExn_message: (error) => $textField(error, "message"),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Result_map: (result, f) => result.TAG === "Ok" ? $ok(f(result._0)) : result,
  assert_that: (holds, place) => { if (!holds) $raise("Assert_failure", place); },
  caught_exn: (thrown) => $caught(thrown),
  int_divide: (a, b) => (b === 0 ? $raise("Division_by_zero") : (a / b) | 0),
  structural_equal: function equal(a, b) { return $equal(a, b); },
  throw_exn: (exception) => { throw exception; },
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
  unchecked_cast: (value) => value,
};
