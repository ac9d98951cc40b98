// The JavaScript behind the externs of JsSpellings. affine-build.mjs links the two.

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

function $clamp(min, max, value) {
  const capped = max < value ? max : value;
  return min > capped ? min : capped;
}

function $dictOf(pairs) {
  const dict = {};
  for (const [key, value] of pairs) dict[key] = value;
  return dict;
}

// Out of range, the result is the nearest int. NaN and -0 pass through.
function $saturate(number) {
  return $clamp(-2147483648, 2147483647, number);
}

export const $externs = {
  Belt_Option_getWithDefault: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Js_Array2_filter: (items, callback) => items.filter(callback),
  Js_Array_joinWith: (separator, array) => array.join(separator),
  Js_Array_map: (f, array) => array.map(f),
  Js_Array_reduce: (f, initial, array) => array.reduce(f, initial),
  Js_Dict_fromArray: $dictOf,
  Js_Dict_get: (dict, key) => key in dict ? $some(dict[key]) : undefined,
  Js_Math_floor_int: (number) => $saturate(Math.floor(number)),
  Js_String2_concat: (text, text_2) => text.concat(text_2),
  Js_String2_includes: (text, text_2) => text.includes(text_2),
  Js_String_concat: (other, text) => text.concat(other),
  Js_String_length: (text) => text.length,
  Js_String_slice: (from, to, text) => text.slice(from, to),
  Js_String_split: (separator, text) => text.split(separator),
  Js_String_toUpperCase: (text) => text.toUpperCase(),
  Js_log: (value) => { console.log(value); },
  Js_log2: (value, value_2) => { console.log(value, value_2); },
};
