// The JavaScript behind the externs of Strings. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  String_charAt: (text, number) => text.charAt(number),
  String_endsWith: (text, text_2) => text.endsWith(text_2),
  String_get: (text, number) => text[number],
  String_includes: (text, text_2) => text.includes(text_2),
  String_indexOf: (text, text_2) => text.indexOf(text_2),
  String_lastIndexOf: (text, text_2) => text.lastIndexOf(text_2),
  String_padEnd: (text, number, text_2) => text.padEnd(number, text_2),
  String_padStart: (text, number, text_2) => text.padStart(number, text_2),
  String_repeat: (text, number) => text.repeat(number),
  String_replace: (text, text_2, text_3) => text.replace(text_2, text_3),
  String_replaceAll: (text, text_2, text_3) => text.replaceAll(text_2, text_3),
  String_slice_end: (text, start, end) => text.slice(start, end),
  String_split: (text, text_2) => text.split(text_2),
  String_startsWith: (text, text_2) => text.startsWith(text_2),
  String_substring_end: (text, start, end) => text.substring(start, end),
  String_toUpperCase: (text) => text.toUpperCase(),
  String_trim: (text) => text.trim(),
  String_trimStart: (text) => text.trimStart(),
};
