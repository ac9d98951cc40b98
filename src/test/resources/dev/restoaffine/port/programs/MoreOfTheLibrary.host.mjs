// The JavaScript behind the externs of MoreOfTheLibrary. affine-build.mjs links the two.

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

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

function $dictOf(pairs) {
  const dict = {};
  for (const [key, value] of pairs) dict[key] = value;
  return dict;
}

// Unlike forEach, this visits holes, and goes on to the first length if the array shrinks.
function $arrayEach(array, f) {
  for (let index = 0, length = array.length; index < length; index++) f(array[index], index);
}

function $arrayUnzip(pairs) {
  return [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
}

function $arrayFilterMap(array, f) {
  const kept = [];
  $arrayEach(array, (item, index) => {
    const option = f(item, index);
    if (option !== undefined) kept.push($valueOf(option));
  });
  return kept;
}

function $inBounds(array, index) {
  return index >= 0 && index < array.length;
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

// Joins an array of lists. The last one is shared, not copied.
function $listConcat(lists) {
  return lists.length === 0 ? 0 : lists.reduceRight((tail, list) => $listOf($listToArray(list), tail));
}

// The list after its first count items, or undefined if it has fewer.
function $listDrop(list, count) {
  let rest = count < 0 ? undefined : list;
  for (let dropped = 0; dropped < count && rest !== undefined; dropped++) rest = rest.tl;
  return rest;
}

function $listSplitAt(list, count) {
  const rest = $listDrop(list, count);
  if (rest === undefined) return undefined;
  const front = [];
  for (let cell = list; front.length < count; cell = cell.tl) front.push(cell.hd);
  return [$listOf(front), rest];
}

// The rest of the list from the first item that passes the test; 0 if none does.
function $listSeek(list, test) {
  let cell = list;
  while (cell !== 0 && !test(cell.hd)) cell = cell.tl;
  return cell;
}

// An array of the pairs of items, as long as the shorter list.
function $listPairs(a, b) {
  const pairs = [];
  for (; a !== 0 && b !== 0; a = a.tl, b = b.tl) pairs.push([a.hd, b.hd]);
  return pairs;
}

function $insertionSort(items, compare) {
  const sorted = [];
  for (const item of items) {
    let place = sorted.length;
    while (place > 0 && compare(sorted[place - 1], item) > 0) place--;
    sorted.splice(place, 0, item);
  }
  return sorted;
}

// A stable sort into a new array. It compares the same pairs in the same order as Belt does,
// so that a comparator which is not a true ordering still gives Belt's result.
function $mergeSort(items, compare) {
  if (items.length <= 5) return $insertionSort(items, compare);
  const half = items.length >> 1;
  const back = $mergeSort(items.slice(half), compare);
  const front = $mergeSort(items.slice(0, half), compare);
  const merged = [];
  let i = 0, j = 0;
  while (i < front.length && j < back.length) merged.push(compare(front[i], back[j]) <= 0 ? front[i++] : back[j++]);
  return merged.concat(front.slice(i), back.slice(j));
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
  Array_fillAll: (items, value) => { items.fill(value); },
  Array_findLastIndex: (items, callback) => items.findLastIndex(callback),
  Array_findWithIndex: (items, callback) => items.find(callback),
  Array_join: (items, text) => items.join(text),
  Array_lastIndexOf: (items, value) => items.lastIndexOf(value),
  Array_map: (items, callback) => items.map(callback),
  Array_pop: (items) => items.pop(),
  Array_removeInPlace: (items, number) => { items.splice(number, 1); },
  Array_shift: (items) => items.shift(),
  Array_splice: (items, start, remove, insert) => { items.splice(start, remove, ...insert); },
  Belt_Array_set: (array, index, item) => { if (!$inBounds(array, index)) return false; array[index] = item; return true; },
  Belt_Array_unzip: $arrayUnzip,
  Belt_List_sort: (list, compare) => $listOf($mergeSort($listToArray(list), compare)),
  Console_debug: (value) => { console.debug(value); },
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Dict_fromArray: (items) => Object.fromEntries(items),
  Dict_getUnsafe: (dict, text) => dict[text],
  Float_Constants_nan: () => NaN,
  Float_Constants_positiveInfinity: () => Number.POSITIVE_INFINITY,
  Float_toFixed: (number) => number.toFixed(),
  Float_toFixed_digits: (number, digits) => number.toFixed(digits),
  Int_compare: $compareScalars,
  Int_toString_radix: (number, radix) => number.toString(radix),
  Js_Dict_map: (f, dict) => $dictOf(Object.keys(dict).map((key) => [key, f(dict[key])])),
  List_concatMany: $listConcat,
  List_drop: $listDrop,
  List_filterMap: (list, f) => $listOf($arrayFilterMap($listToArray(list), (item) => f(item))),
  List_forEachWithIndex: (list, f) => $listToArray(list).forEach((item, index) => f(item, index)),
  List_has: (list, wanted, equal) => $listSeek(list, (item) => equal(item, wanted)) !== 0,
  List_headOrThrow: (list) => (list || $raise("Not_found")).hd,
  List_map: $listMap,
  List_mapWithIndex: (list, f) => $listOf($listToArray(list).map((item, index) => f(item, index))),
  List_reduceReverse: (list, initial, f) => $listReduce($listReverse(list), initial, f),
  List_sort: (list, compare) => $listOf($listToArray(list).sort(compare)),
  List_take: (list, count) => $listSplitAt(list, count)?.[0],
  List_toArray: $listToArray,
  List_zip: (a, b) => $listOf($listPairs(a, b)),
  Math_Int_sign: (number) => Math.sign(number),
  Math_maxMany: (items) => Math.max(...items),
  Math_minMany: (items) => Math.min(...items),
  Math_sign: (number) => Math.sign(number),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Option_isNone: (option) => option === undefined,
  String_fromCharCode: (number) => String.fromCharCode(number),
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
  list_prepend: (items, rest) => items.reduceRight((tl, hd) => ({ hd, tl }), rest),
};
