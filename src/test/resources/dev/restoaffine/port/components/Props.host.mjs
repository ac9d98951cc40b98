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

// The functions that have another name in JavaScript, as JSON.
export const $names = { "Badge_make": "Props$Badge", "Choice_make": "Props$Choice", "Countdown_make": "Props$Countdown", "Each_make": "Props$Each", "Rule_thin": "Props$Rule$thin", "Sealed_make": "Props$Sealed", "Shared_make": "make", "Whole_make": "make" };

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Native_make: () => showProps,
  Option_getOr: (option, fallback) => option === undefined ? fallback : $valueOf(option),
  Option_mapOr: (option, fallback, f) => option === undefined ? fallback : f($valueOf(option)),
  ReactDOMServer_renderToStaticMarkup: (jsxElement) => $ReactDomServer.renderToStaticMarkup(jsxElement),
  React_array: (value) => value,
  React_createElement: (callback, value) => $React.createElement(callback, value),
  React_int: (value) => value,
  React_jsxFragment: () => $ReactJsxRuntime.Fragment,
  React_null: () => null,
  React_string: (value) => value,
  String_repeat: (text, number) => text.repeat(number),
  jsx: (value, value_2) => $ReactJsxRuntime.jsx(value, value_2),
  jsx_keyed: (value, value_2, key) => $ReactJsxRuntime.jsx(value, value_2, key),
  jsxs: (value, value_2) => $ReactJsxRuntime.jsxs(value, value_2),
  partial_record: (fields) => fields,
  record_with: (record, changes) => ({ ...record, ...changes }),
  unchecked_cast: (value) => value,
};
