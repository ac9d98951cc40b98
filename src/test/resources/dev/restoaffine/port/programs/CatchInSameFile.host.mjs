// The JavaScript behind the externs of CatchInSameFile. affine-build.mjs links the two.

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
  Negative: $exception("CatchInSameFile.Negative"),
};

export const $externs = {
  Console_log: (value) => { console.log(value); },
  caught_exn: (thrown) => $caught(thrown),
  throw_exn: (exception) => { throw exception; },
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
};
