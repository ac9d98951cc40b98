// The JavaScript behind the externs of AntiPatterns. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

// Anything thrown that is not a ReScript exception becomes a JsExn.
function $caught(thrown) {
  return typeof thrown?.RE_EXN_ID === "string" ? thrown : { RE_EXN_ID: "JsExn", _1: thrown };
}

function $parseInt(text, radix) {
  const number = parseInt(text, radix);
  return number === (number | 0) ? number | 0 : undefined;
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

// Put the real function in place of each call to this.
function $missing(what) {
  return () => {
    throw new Error(`The host file does not supply ${what}`);
  };
}

import "./theme.css"

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  BadPort: $exception("AntiPatterns.BadPort"),
};

export const $externs = {
  Audio_Plugins_install: $missing("Audio.Plugins.install"),
  Console_log: (value) => { console.log(value); },
  Int_fromString: (text) => $parseInt(text),
  RegExp_test: (regExp, text) => regExp.test(text),
  Socket_make: $missing("Socket.make"),
  String_trim: (text) => text.trim(),
  caught_exn: (thrown) => $caught(thrown),
  failwith: (message) => $raise("Failure", message),
  raw_scrollTo: (top) => (window.scrollTo(0, top)),
  raw_width: () => (window.innerWidth),
  regex: (source, flags) => new RegExp(source, flags),
  throw_exn: (exception) => { throw exception; },
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
};
