// The JavaScript behind the externs of Cart. affine-build.mjs links the two.

import * as $RoundCjs from "./model/round.cjs";

// Anything thrown that is not a ReScript exception becomes a JsExn.
function $caught(thrown) {
  return typeof thrown?.RE_EXN_ID === "string" ? thrown : { RE_EXN_ID: "JsExn", _1: thrown };
}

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

const $listCell = {
  make: (hd, tl) => ({ hd, tl }),
  is: (list) => list !== 0,
  part: (list, index) => (index === 0 ? list.hd : list.tl),
};

// What is used of other modules, as JSON. One that has an .affine file is linked to that.
export const $modules = {
  "Shop.Price": {
    "affine": "./model/Price.affine",
    "rescript": "./model/Price.res.mjs",
    "functions": {
      "Price_make": ["make"]
    }
  },
  "Shop.Stock": {
    "affine": "./model/Stock.affine",
    "rescript": "./model/Stock.res.mjs",
    "functions": {
      "Stock_count": ["count"]
    },
    "values": {
      "Stock_shelves": ["shelves"]
    }
  }
};

// What other modules know by another name, as JSON.
export const $exports = {
  "new": "new_",
  "default": "default_"
};

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  PriceNegative: $exception("Price-Shop.Negative"),
  Small: $constant("small"),
  Large: $constant("large"),
  ListNil: $constant(0),
  ListCons: $listCell,
};

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "type_": "type" };

export const $externs = {
  Array_get: (items, number) => items[number],
  Array_push: (items, value) => { items.push(value); },
  Int_toFloat: (value) => value,
  Option_isSome: (option) => option !== undefined,
  Price_round: (number) => $RoundCjs.round(number),
  Promise_resolve: (value) => Promise.resolve(value),
  caught_exn: (thrown) => $caught(thrown),
  throw_exn: (exception) => { throw exception; },
  unchecked_cast: (value) => value,
};
