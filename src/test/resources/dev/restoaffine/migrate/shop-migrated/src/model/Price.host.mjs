// The JavaScript behind the externs of Price. affine-build.mjs links the two.

import * as $RoundCjs from "./round.cjs";

const RoundCjs = $RoundCjs;

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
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

// What other modules know by another name, as JSON.
export const $exports = {
  "Text": {
    "sign": "Text_sign",
    "show": "Text_show"
  }
};

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Dollar: $constant("usd"),
  Negative: $exception("Price-Shop.Negative"),
};

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "type_": "type" };

export const $externs = {
  Int_toFloat: (value) => value,
  partial_record: (fields) => fields,
  raw_free: () => (RoundCjs.round(0.4)),
  record_with: (record, changes) => ({ ...record, ...changes }),
  round: (number) => $RoundCjs.round(number),
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
};
