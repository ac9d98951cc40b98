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
  Array_at: (arg1, arg2) => arg1.at(arg2),
  Array_concat: (arg1, arg2) => arg1.concat(arg2),
  Array_every: (arg1, arg2) => arg1.every(arg2),
  Array_filter: (arg1, arg2) => arg1.filter(arg2),
  Array_filterMap: (array, f) => $arrayFilterMap(array, (item) => f(item)),
  Array_find: (arg1, arg2) => arg1.find(arg2),
  Array_findIndex: (arg1, arg2) => arg1.findIndex(arg2),
  Array_flatMap: (arg1, arg2) => arg1.flatMap(arg2),
  Array_fromInitializer: $arrayInit,
  Array_get: (arg1, arg2) => arg1[arg2],
  Array_includes: (arg1, arg2) => arg1.includes(arg2),
  Array_indexOf: (arg1, arg2) => arg1.indexOf(arg2),
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_make: $arrayMake,
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Array_mapWithIndex: (arg1, arg2) => arg1.map(arg2),
  Array_slice_start_end: (arg1, start, end) => arg1.slice(start, end),
  Array_some: (arg1, arg2) => arg1.some(arg2),
  Array_toReversed: (value) => value.toReversed(),
  Array_toSorted: (arg1, arg2) => arg1.toSorted(arg2),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
  Int_compare: $compareScalars,
  Int_toFloat: (value) => value,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
};
