// The JavaScript behind the externs of Turns. affine-build.mjs links the two.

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
  Not_found: $exception("Not_found"),
};

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Promise_reject: (exn) => Promise.reject(exn),
  Promise_resolve: () => Promise.resolve(),
  Promise_resolve_2: (value) => Promise.resolve(value),
  Promise_thenResolve: (promise, callback) => promise.then(callback),
  as_promise: (started) => started,
  caught_exn: (thrown) => $caught(thrown),
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
  throw_exn: (exception) => { throw exception; },
};
