// The JavaScript behind the externs of LongPipes. affine-build.mjs links the two.

export const $externs = {
  Array_copy: (items) => items.slice(),
  Array_filter: (items, callback) => items.filter(callback),
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Array_toReversed: (items) => items.toReversed(),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Int_toFloat: (value) => value,
  String_slice_end: (text, start, end) => text.slice(start, end),
  String_split: (text, text_2) => text.split(text_2),
  String_toLowerCase: (text) => text.toLowerCase(),
  String_trim: (text) => text.trim(),
};
