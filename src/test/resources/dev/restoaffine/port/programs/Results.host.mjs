// The JavaScript behind the externs of Results. affine-build.mjs links the two.

function $ok(value) {
  return { TAG: "Ok", _0: value };
}

function $error(reason) {
  return { TAG: "Error", _0: reason };
}

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Result_flatMap: (result, f) => result.TAG === "Ok" ? f(result._0) : result,
  Result_getOr: (result, fallback) => result.TAG === "Ok" ? result._0 : fallback,
  Result_isOk: (result) => result.TAG === "Ok",
  Result_map: (result, f) => result.TAG === "Ok" ? $ok(f(result._0)) : result,
  Result_mapError: (result, f) => result.TAG === "Ok" ? result : $error(f(result._0)),
  String_trim: (text) => text.trim(),
};
