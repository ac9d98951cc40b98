// The JavaScript behind the externs of Arrays. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

function $arrayInit(length, f) {
  const array = [];
  for (let index = 0; index < length; index++) array.push(f(index));
  return array;
}

function $arrayMake(length, value) {
  return new Array(Math.max(length, 0)).fill(value);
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

export const $externs = {
  Array_at: (items, number) => items.at(number),
  Array_concat: (items, items_2) => items.concat(items_2),
  Array_every: (items, callback) => items.every(callback),
  Array_filter: (items, callback) => items.filter(callback),
  Array_filterMap: (array, f) => $arrayFilterMap(array, (item) => f(item)),
  Array_find: (items, callback) => items.find(callback),
  Array_findIndex: (items, callback) => items.findIndex(callback),
  Array_flatMap: (items, callback) => items.flatMap(callback),
  Array_fromInitializer: $arrayInit,
  Array_get: (items, number) => items[number],
  Array_includes: (items, value) => items.includes(value),
  Array_indexOf: (items, value) => items.indexOf(value),
  Array_join: (items, text) => items.join(text),
  Array_make: $arrayMake,
  Array_map: (items, callback) => items.map(callback),
  Array_mapWithIndex: (items, callback) => items.map(callback),
  Array_slice_start_end: (items, start, end) => items.slice(start, end),
  Array_some: (items, callback) => items.some(callback),
  Array_toReversed: (items) => items.toReversed(),
  Array_toSorted: (items, callback) => items.toSorted(callback),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  Int_compare: $compareScalars,
  Int_toFloat: (value) => value,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
