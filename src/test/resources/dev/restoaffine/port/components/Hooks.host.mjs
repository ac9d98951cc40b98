// The JavaScript behind the externs of Hooks. affine-build.mjs links the two.

import * as $React from "react";
import * as $ReactJsxRuntime from "react/jsx-runtime";
import * as $ReactDomClient from "react-dom/client";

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

function $panic(message) {
  throw new Error(`Panic! ${message}`);
}

function $fromNullable(value) {
  return value == null ? undefined : $some(value);
}

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

function $optionOfNullable(value) {
  return value == null ? undefined : $some(value);
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Value: $unboxed((value) => value !== null && value !== undefined),
  Null: $constant(null),
  Undefined: $constant(undefined),
};

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "ref_": "ref" };

// The functions that have another name in JavaScript, as JSON.
export const $names = { "App_make": "Hooks$App", "Field_render": "Hooks$Field", "Label_render": "Hooks$Label", "Row_make": "Hooks$Row" };

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Array_slice_start: (items, start) => items.slice(start),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  JsxEvent_Mouse_preventDefault: (jsxEventSynthetic) => { jsxEventSynthetic.preventDefault(); },
  JsxEvent_Mouse_target: (jsxEventSynthetic) => jsxEventSynthetic.target,
  JsxEvent_Mouse_type_: (jsxEventSynthetic) => jsxEventSynthetic.type,
  Nullable_forEach: (value, f) => value == null ? undefined : f(value),
  Nullable_null: () => null,
  Nullable_toOption: $fromNullable,
  Option_forEach: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_getOrThrow: (option) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(option),
  Option_map: (option, f) => option === undefined ? undefined : $some(f($valueOf(option))),
  ReactDOM_Client_Root_render: (reactDOMClientRoot, jsxElement) => { reactDOMClientRoot.render(jsxElement); },
  ReactDOM_Client_Root_unmount: (reactDOMClientRoot) => { reactDOMClientRoot.unmount(); },
  ReactDOM_Client_createRoot: (domElement) => $ReactDomClient.createRoot(domElement),
  ReactDOM_Ref_domRef: (value) => value,
  ReactDOM_querySelector: (text) => $optionOfNullable(document.querySelector(text)),
  React_Context_provider: (reactContext) => reactContext.Provider,
  React_act: (callback) => $React.act(callback),
  React_createContext: (value) => $React.createContext(value),
  React_forwardRef: (callback) => $React.forwardRef(callback),
  React_memo: (callback) => $React.memo(callback),
  React_useCallback: (value, value_2) => $React.useCallback(value, value_2),
  React_useContext: (reactContext) => $React.useContext(reactContext),
  React_useEffect: (callback, value) => { $React.useEffect(callback, value); },
  React_useEffect0: (callback) => { $React.useEffect(callback, []); },
  React_useMemo: (callback, value) => $React.useMemo(callback, value),
  React_useReducer: (callback, value) => $React.useReducer(callback, value),
  React_useRef: (value) => $React.useRef(value),
  React_useState: (callback) => $React.useState(callback),
  array_join: (arrays) => [].concat(...arrays),
  as_promise: (started) => started,
  click: (domElement) => { domElement.click(); },
  html: (domElement) => domElement.innerHTML,
  jsx: (value, value_2) => $ReactJsxRuntime.jsx(value, value_2),
  jsx_keyed: (value, value_2, key) => $ReactJsxRuntime.jsx(value, value_2, key),
  jsxs: (value, value_2) => $ReactJsxRuntime.jsxs(value, value_2),
  page: () => document.body,
  tagName: (domElement) => domElement.tagName,
};
