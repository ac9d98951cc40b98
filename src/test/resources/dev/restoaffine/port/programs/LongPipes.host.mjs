// The JavaScript behind the externs of LongPipes. affine-build.mjs links the two.

export const $externs = {
  Array_copy: (value) => value.slice(),
  Array_filter: (arg1, arg2) => arg1.filter(arg2),
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Array_toReversed: (value) => value.toReversed(),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Int_toFloat: (value) => value,
  String_slice_end: (arg1, start, end) => arg1.slice(start, end),
  String_split: (arg1, arg2) => arg1.split(arg2),
  String_toLowerCase: (value) => value.toLowerCase(),
  String_trim: (value) => value.trim(),
};
