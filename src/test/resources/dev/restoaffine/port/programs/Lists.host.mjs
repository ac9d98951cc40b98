// The JavaScript behind the externs of Lists. affine-build.mjs links the two.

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

function $listReduce(list, initial, f) {
  let result = initial;
  for (let cell = list; cell !== 0; cell = cell.tl) result = f(result, cell.hd);
  return result;
}

function $listReverse(list, tail = 0) {
  return $listReduce(list, tail, (tl, hd) => ({ hd, tl }));
}

function $listMap(list, f) {
  return $listOf($listToArray(list).map((item) => f(item)));
}

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

const $listCell = {
  make: (hd, tl) => ({ hd, tl }),
  is: (list) => list !== 0,
  part: (list, index) => (index === 0 ? list.hd : list.tl),
};

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  ListNil: $constant(0),
  ListCons: $listCell,
};

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  List_map: $listMap,
  List_reverse: (list) => $listReverse(list),
  List_toArray: $listToArray,
  list_prepend: (items, rest) => items.reduceRight((tl, hd) => ({ hd, tl }), rest),
};
