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
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  Js_Re_fromStringWithFlags: (arg1, flags) => new RegExp(arg1, flags),
  Js_Re_test_: (regExp, arg2) => regExp.test(arg2),
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  RegExp_Result_fullMatch: (value) => value[0],
  RegExp_Result_matches: (value) => value.slice(1),
  RegExp_exec: (regExp, arg2) => $optionOfNullable(regExp.exec(arg2)),
  RegExp_test: (regExp, arg2) => regExp.test(arg2),
  String_replaceRegExp: (arg1, regExp, arg3) => arg1.replace(regExp, arg3),
  regex: (source, flags) => new RegExp(source, flags),
};
