// The JavaScript behind the externs of Elements. affine-build.mjs links the two.

import * as $ReactDomServer from "react-dom/server";
import * as $ReactJsxRuntime from "react/jsx-runtime";
import * as $React from "react";

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Page: $constant("page"),
  Step: $constant("step"),
  Location: $constant("location"),
  AriaCurrentDate: $constant("date"),
  Time: $constant("time"),
  True: $constant("true"),
  False: $constant("false"),
  Value: $unboxed((value) => value !== null && value !== undefined),
  Null: $constant(null),
  Undefined: $constant(undefined),
};

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "aria_current_": "aria-current", "aria_label_": "aria-label", "data_testid_": "data-testid", "type_": "type" };

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  ReactDOMServer_renderToStaticMarkup: (jsxElement) => $ReactDomServer.renderToStaticMarkup(jsxElement),
  React_Fragment_make: () => $React.Fragment,
  React_jsxFragment: () => $ReactJsxRuntime.Fragment,
  jsx: (value, value_2) => $ReactJsxRuntime.jsx(value, value_2),
  jsx_keyed: (value, value_2, key) => $ReactJsxRuntime.jsx(value, value_2, key),
  jsxs: (value, value_2) => $ReactJsxRuntime.jsxs(value, value_2),
  jsxs_keyed: (value, value_2, key) => $ReactJsxRuntime.jsxs(value, value_2, key),
  partial_record: (fields) => fields,
  raw_keyOf: () => (element => element.key),
  record_with: (record, changes) => ({ ...record, ...changes }),
};
