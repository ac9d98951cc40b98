// The JavaScript behind the externs of BeltSpellings. affine-build.mjs links the two.

// Some(value) is the value itself, unless that would look like None: then a box counts the Somes around None.
function $some(value) {
  if (value === undefined) return { BS_PRIVATE_NESTED_SOME_NONE: 0 };
  const depth = value?.BS_PRIVATE_NESTED_SOME_NONE;
  return depth === undefined ? value : { BS_PRIVATE_NESTED_SOME_NONE: depth + 1 };
}

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $arrayInit(length, f) {
  const array = [];
  for (let index = 0; index < length; index++) array.push(f(index));
  return array;
}

// Unlike forEach, this visits holes, and goes on to the first length if the array shrinks.
function $arrayEach(array, f) {
  for (let index = 0, length = array.length; index < length; index++) f(array[index], index);
}

function $arrayFilterMap(array, f) {
  const kept = [];
  $arrayEach(array, (item, index) => {
    const option = f(item, index);
    if (option !== undefined) kept.push($valueOf(option));
  });
  return kept;
}

function $arrayMap(array, f) {
  return $arrayInit(array.length, (index) => f(array[index], index));
}

function $arrayReduce(array, initial, f) {
  let result = initial;
  $arrayEach(array, (item, index) => (result = f(result, item, index)));
  return result;
}

function $arrayKeep(array, test) {
  const kept = [];
  $arrayEach(array, (item, index) => test(item, index) && kept.push(item));
  return kept;
}

function $arrayGetBy(array, test) {
  let last;
  return array.findIndex((item) => test((last = item))) < 0 ? undefined : $some(last);
}

// Both ends are included. The range is empty unless it counts upwards.
function $rangeBy(start, finish, step) {
  const span = (finish - start) | 0;
  return step > 0 ? $arrayInit(Math.floor(span / step) + 1, (index) => (start + index * step) | 0) : [];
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

export const $externs = {
  Belt_Array_getBy: $arrayGetBy,
  Belt_Array_joinWith: (array, separator, show) => $arrayMap(array, (item) => "" + show(item)).join(separator),
  Belt_Array_keep: (array, test) => $arrayKeep(array, (item) => test(item)),
  Belt_Array_keepMap: (array, f) => $arrayFilterMap(array, (item) => f(item)),
  Belt_Array_mapWithIndex: (array, f) => $arrayMap(array, (item, index) => f(index, item)),
  Belt_Array_range: (start, finish) => $rangeBy(start, finish, 1),
  Belt_Array_reduce: (array, initial, f) => $arrayReduce(array, initial, (result, item) => f(result, item)),
  Belt_Array_reverse: (array) => [...array].reverse(),
  Belt_Option_getWithDefault: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Belt_Option_mapWithDefault: (option, fallback, f) => option === undefined ? fallback : f($valueOf(option)),
  Belt_SortArray_stableSortBy: $mergeSort,
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  scalar_compare: function compare(a, b) { return a < b ? -1 : a === b ? 0 : 1; },
};
