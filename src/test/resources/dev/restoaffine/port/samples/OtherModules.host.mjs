// The JavaScript behind the externs of OtherModules. affine-build.mjs links the two.

import * as $React from "react";
import * as $ReactJsxRuntime from "react/jsx-runtime";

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

function $block(key, tag, first = 0) {
  const make = (...parts) => {
    const value = { [key]: tag };
    parts.forEach((part, index) => (value[`_${first + index}`] = part));
    return value;
  };
  return { make, is: (value) => value?.[key] === tag, part: (value, index) => value[`_${first + index}`] };
}

// Put the real function in place of each call to this.
function $missing(what) {
  return () => {
    throw new Error(`The host file does not supply ${what}`);
  };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  ApiCasesError: $block("TAG", "Error"),
};

// The functions that have another name in JavaScript, as JSON.
export const $names = { "make": "OtherModules" };

export const $externs = {
  Catalogue_priceOf: $missing("Catalogue.priceOf"),
  Item_name: $missing("Item.name"),
  React_null: () => null,
  React_useState: (callback) => $React.useState(callback),
  Strings_done: $missing("Strings.done"),
  capitalise: $missing("capitalise"),
  jsx: (value, value_2) => $ReactJsxRuntime.jsx(value, value_2),
  record_with: (record, changes) => ({ ...record, ...changes }),
  structural_equal: function equal(a, b) { return $equal(a, b); },
  todo: (what) => { throw new Error(`Not ported yet: ${what}`); },
};
