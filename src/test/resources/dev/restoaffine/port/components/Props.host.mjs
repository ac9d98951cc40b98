// The JavaScript behind the externs of Props. affine-build.mjs links the two.

import * as $ReactDomServer from "react-dom/server";
import * as $ReactJsxRuntime from "react/jsx-runtime";
import * as $React from "react";

// What a Some holds; undefined for None.
function $valueOf(option) {
  const depth = option?.BS_PRIVATE_NESTED_SOME_NONE;
  if (depth === undefined) return option;
  return depth === 0 ? undefined : { BS_PRIVATE_NESTED_SOME_NONE: depth - 1 };
}

function showProps(props) { return JSON.stringify(props) }

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "aria_label_": "aria-label" };

export const $externs = {
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Native_make: () => showProps,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Option_mapOr: (option, fallback, f) => option === undefined ? fallback : f($valueOf(option)),
  ReactDOMServer_renderToStaticMarkup: (jsxElement) => $ReactDomServer.renderToStaticMarkup(jsxElement),
  React_array: (value) => value,
  React_createElement: (arg1, arg2) => $React.createElement(arg1, arg2),
  React_int: (value) => value,
  React_jsxFragment: () => $ReactJsxRuntime.Fragment,
  React_null: () => null,
  React_string: (value) => value,
  String_repeat: (arg1, arg2) => arg1.repeat(arg2),
  jsx: (arg1, arg2) => $ReactJsxRuntime.jsx(arg1, arg2),
  jsx_keyed: (arg1, arg2, key) => $ReactJsxRuntime.jsx(arg1, arg2, key),
  jsxs: (arg1, arg2) => $ReactJsxRuntime.jsxs(arg1, arg2),
  partial_record: (fields) => fields,
  record_with: (record, changes) => ({ ...record, ...changes }),
};
