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

export const $externs = {
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Array_slice_start: (arg1, start) => arg1.slice(start),
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  JsxEvent_Mouse_preventDefault: (value) => { value.preventDefault(); },
  JsxEvent_Mouse_target: (value) => value.target,
  JsxEvent_Mouse_type_: (value) => value.type,
  Nullable_forEach: (value, f) => value == null ? undefined : f(value),
  Nullable_null: () => null,
  Nullable_toOption: $fromNullable,
  Option_forEach: (option, f) => option === undefined ? undefined : f($valueOf(option)),
  Option_getOrThrow: (value) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(value),
  Option_map: (option, f) => option === undefined ? undefined : $some(f($valueOf(option))),
  ReactDOM_Client_Root_render: (reactDOMClientRoot, jsxElement) => { reactDOMClientRoot.render(jsxElement); },
  ReactDOM_Client_Root_unmount: (reactDOMClientRoot) => { reactDOMClientRoot.unmount(); },
  ReactDOM_Client_createRoot: (domElement) => $ReactDomClient.createRoot(domElement),
  ReactDOM_Ref_domRef: (value) => value,
  ReactDOM_querySelector: (value) => $optionOfNullable(document.querySelector(value)),
  React_Context_provider: (value) => value.Provider,
  React_act: (value) => $React.act(value),
  React_createContext: (value) => $React.createContext(value),
  React_forwardRef: (value) => $React.forwardRef(value),
  React_memo: (value) => $React.memo(value),
  React_useCallback: (arg1, arg2) => $React.useCallback(arg1, arg2),
  React_useContext: (value) => $React.useContext(value),
  React_useEffect: (arg1, arg2) => { $React.useEffect(arg1, arg2); },
  React_useEffect0: (value) => { $React.useEffect(value, []); },
  React_useMemo: (arg1, arg2) => $React.useMemo(arg1, arg2),
  React_useReducer: (arg1, arg2) => $React.useReducer(arg1, arg2),
  React_useRef: (value) => $React.useRef(value),
  React_useState: (value) => $React.useState(value),
  array_join: (arrays) => [].concat(...arrays),
  as_promise: (started) => started,
  click: (domElement) => { domElement.click(); },
  html: (domElement) => domElement.innerHTML,
  jsx: (arg1, arg2) => $ReactJsxRuntime.jsx(arg1, arg2),
  jsx_keyed: (arg1, arg2, key) => $ReactJsxRuntime.jsx(arg1, arg2, key),
  jsxs: (arg1, arg2) => $ReactJsxRuntime.jsxs(arg1, arg2),
  page: () => document.body,
  tagName: (domElement) => domElement.tagName,
};
