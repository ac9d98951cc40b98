// The JavaScript behind the externs of RegularExpressions. affine-build.mjs links the two.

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

function $optionOfNullable(value) {
  return value == null ? undefined : $some(value);
}

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Js_Re_fromStringWithFlags: (text, flags) => new RegExp(text, flags),
  Js_Re_test_: (regExp, text) => regExp.test(text),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  RegExp_Result_fullMatch: (items) => items[0],
  RegExp_Result_matches: (items) => items.slice(1),
  RegExp_exec: (regExp, text) => $optionOfNullable(regExp.exec(text)),
  RegExp_test: (regExp, text) => regExp.test(text),
  String_replaceRegExp: (text, regExp, text_2) => text.replace(regExp, text_2),
  regex: (source, flags) => new RegExp(source, flags),
};
