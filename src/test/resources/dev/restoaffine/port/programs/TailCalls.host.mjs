// The JavaScript behind the externs of TailCalls. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

// Anything thrown that is not a ReScript exception becomes a JsExn.
function $caught(thrown) {
  return typeof thrown?.RE_EXN_ID === "string" ? thrown : { RE_EXN_ID: "JsExn", _1: thrown };
}

// A list is a chain of { hd, tl } cells that ends in 0.
function $listOf(array, tail = 0) {
  let list = tail;
  for (let index = array.length - 1; index >= 0; index--) list = { hd: array[index], tl: list };
  return list;
}

function $listToArray(list) {
  const array = [];
  for (let cell = list; cell !== 0; cell = cell.tl) array.push(cell.hd);
  return array;
}

function $listMap(list, f) {
  return $listOf($listToArray(list).map((item) => f(item)));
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

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Failure: $exception("Failure"),
  ListNil: $constant(0),
  ListCons: $listCell,
};

export const $externs = {
  Console_log: (value) => { console.log(value); },
  List_map: $listMap,
  List_toArray: $listToArray,
  caught_exn: (thrown) => $caught(thrown),
  failwith: (message) => $raise("Failure", message),
  throw_exn: (exception) => { throw exception; },
};
