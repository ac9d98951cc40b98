// The JavaScript behind the externs of Strings. affine-build.mjs links the two.

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Console_log3: (arg1, arg2, arg3) => { console.log(arg1, arg2, arg3); },
  Console_log4: (arg1, arg2, arg3, arg4) => { console.log(arg1, arg2, arg3, arg4); },
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  String_charAt: (arg1, arg2) => arg1.charAt(arg2),
  String_endsWith: (arg1, arg2) => arg1.endsWith(arg2),
  String_get: (arg1, arg2) => arg1[arg2],
  String_includes: (arg1, arg2) => arg1.includes(arg2),
  String_indexOf: (arg1, arg2) => arg1.indexOf(arg2),
  String_lastIndexOf: (arg1, arg2) => arg1.lastIndexOf(arg2),
  String_padEnd: (arg1, arg2, arg3) => arg1.padEnd(arg2, arg3),
  String_padStart: (arg1, arg2, arg3) => arg1.padStart(arg2, arg3),
  String_repeat: (arg1, arg2) => arg1.repeat(arg2),
  String_replace: (arg1, arg2, arg3) => arg1.replace(arg2, arg3),
  String_replaceAll: (arg1, arg2, arg3) => arg1.replaceAll(arg2, arg3),
  String_slice_end: (arg1, start, end) => arg1.slice(start, end),
  String_split: (arg1, arg2) => arg1.split(arg2),
  String_startsWith: (arg1, arg2) => arg1.startsWith(arg2),
  String_substring_end: (arg1, start, end) => arg1.substring(start, end),
  String_toUpperCase: (value) => value.toUpperCase(),
  String_trim: (value) => value.trim(),
  String_trimStart: (value) => value.trimStart(),
};
