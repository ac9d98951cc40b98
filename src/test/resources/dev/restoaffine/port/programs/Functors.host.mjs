// The JavaScript behind the externs of Functors. affine-build.mjs links the two.

// Anything thrown that is not a ReScript exception becomes a JsExn.
function $caught(thrown) {
  return typeof thrown?.RE_EXN_ID === "string" ? thrown : { RE_EXN_ID: "JsExn", _1: thrown };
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

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  NumbersEmpty: $exception("Functors.Numbers.Empty"),
  PairsEmpty: $exception("Functors.Pairs.Empty"),
  SignedEmpty: $exception("Functors.Signed.Empty"),
};

export const $externs = {
  Array_get: (items, number) => items[number],
  Array_toSorted: (items, callback) => items.toSorted(callback),
  Console_log: (value) => { console.log(value); },
  Int_toFloat: (value) => value,
  caught_exn: (thrown) => $caught(thrown),
  scalar_compare: function compare(a, b) { return a < b ? -1 : a === b ? 0 : 1; },
  throw_exn: (exception) => { throw exception; },
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
};
