// The JavaScript behind the externs of Pages. affine-build.mjs links the two.

import * as $ReactJsxRuntime from "react/jsx-runtime";
import * as $React from "react";
import * as $ReactDomClient from "react-dom/client";
import * as $ReactDomStatic from "react-dom/static";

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

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

function $panic(message) {
  throw new Error(`Panic! ${message}`);
}

// ReScript's structural ==.
function $equal(a, b) {
  if (a === b) return true;
  if (Object(a) !== a && typeof a !== "symbol") return false;
  if (typeof a === "function" || typeof b === "function") $raise("Invalid_argument", "equal: functional value");
  if (b == null || typeof b === "number" || typeof b === "bigint") return false;
  if (a.TAG !== b.TAG || (a.length | 0) !== (b.length | 0)) return false;
  if (Array.isArray(a)) return a.findIndex((item, index) => !$equal(item, b[index])) < 0;
  if (a instanceof Date && b instanceof Date) return !(a < b || a > b);
  for (const key in a) if (!Object.hasOwn(b, key)) return false;
  // A difference does not end the walk: a function in a later field still throws.
  let same = true;
  for (const key in b) same = Object.hasOwn(a, key) && $equal(b[key], a[key]) && same;
  return same;
}

function $listToArray(list) {
  const array = [];
  for (let cell = list; cell !== 0; cell = cell.tl) array.push(cell.hd);
  return array;
}

function $lazyComponent(load) {
  return $React.lazy(async () => ({ default: await load() }));
}

class $ErrorBoundary extends $React.Component {
  state = { caught: undefined };
  componentDidCatch(error, info) {
    this.setState({ caught: { error, info } });
  }
  render() {
    return this.state.caught ? this.props.fallback(this.state.caught) : this.props.children;
  }
}

function $navigate(method, path) {
  if (!globalThis.window || !globalThis.history) return;
  history[method](null, "", path);
  window.dispatchEvent(new Event("popstate", { bubbles: true, cancelable: true }));
}

function $currentUrl(onServer) {
  const { pathname = "", hash = "", search = "" } = globalThis.window?.location ?? {};
  const segments = (onServer ?? pathname).slice(1).split("?")[0].split("/").filter(Boolean);
  return {
    path: segments.reduceRight((tl, hd) => ({ hd, tl }), 0),
    hash: hash.slice(1),
    search: (onServer ?? search).split("?")[1] ?? "",
  };
}

function $watchUrl(callback) {
  const watcher = () => callback($currentUrl());
  globalThis.window?.addEventListener("popstate", watcher);
  return watcher;
}

function $useUrl(serverUrl) {
  const [url, setUrl] = $React.useState(() => serverUrl ?? $currentUrl());
  $React.useEffect(() => {
    const watcher = $watchUrl(setUrl);
    const now = $currentUrl();
    if (!$equal(now, url)) setUrl(now);
    return () => globalThis.window?.removeEventListener("popstate", watcher);
  }, []);
  return url;
}

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $block(key, tag, first = 0) {
  const make = (...parts) => {
    const value = { [key]: tag };
    parts.forEach((part, index) => (value[`_${first + index}`] = part));
    return value;
  };
  return { make, is: (value) => value?.[key] === tag, part: (value, index) => value[`_${first + index}`] };
}

function $exception(id) {
  return $block("RE_EXN_ID", id, 1);
}

const $listCell = {
  make: (hd, tl) => ({ hd, tl }),
  is: (list) => list !== 0,
  part: (list, index) => (index === 0 ? list.hd : list.tl),
};

function $optionOfNullable(value) {
  return value == null ? undefined : $some(value);
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Broken: $exception("Pages.Broken"),
  ListNil: $constant(0),
  ListCons: $listCell,
};

// The functions that have another name in JavaScript, as JSON.
export const $names = { "Failing_make": "Pages$Failing", "Help_make": "Pages$Help", "Late_make": "Pages$Late", "Late_render": "Pages$Late", "make": "Pages" };

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log3: (value, value_2, value_3) => { console.log(value, value_2, value_3); },
  Jsx_promise: (value) => value,
  List_toArray: $listToArray,
  Option_getOrThrow: (option) => ((option, message = "Option.getOrThrow called for None value") => option === undefined ? $panic(message) : $valueOf(option))(option),
  Promise_resolve: (value) => Promise.resolve(value),
  ReactDOM_Client_Root_render: (reactDOMClientRoot, jsxElement) => { reactDOMClientRoot.render(jsxElement); },
  ReactDOM_Client_createRoot: (domElement) => $ReactDomClient.createRoot(domElement),
  ReactDOM_Style_combine: (first, second) => ({ ...first, ...second }),
  ReactDOM_querySelector: (text) => $optionOfNullable(document.querySelector(text)),
  React_Suspense_make: () => $React.Suspense,
  React_act: (callback) => $React.act(callback),
  React_createElement: (callback, value) => $React.createElement(callback, value),
  React_lazy_: (load) => $lazyComponent(load),
  React_null: () => null,
  React_string: (value) => value,
  RescriptReactErrorBoundary_make: () => $ErrorBoundary,
  RescriptReactRouter_dangerouslyGetInitialUrl_serverUrlString: (serverUrlString) => $currentUrl(serverUrlString),
  RescriptReactRouter_push: (path) => $navigate("pushState", path),
  RescriptReactRouter_replace: (path) => $navigate("replaceState", path),
  RescriptReactRouter_useUrl: () => ((serverUrl) => $useUrl(serverUrl))(),
  as_promise: (started) => started,
  html: (domElement) => domElement.innerHTML,
  jsx: (value, value_2) => $ReactJsxRuntime.jsx(value, value_2),
  nameOf: (callback) => callback.name,
  page: () => document.body,
  partial_record: (fields) => fields,
  prerender: (jsxElement) => $ReactDomStatic.prerender(jsxElement),
  raw_setup: () => {
console.error = () => {}
  },
  raw_textOf: () => (stream => new Response(stream).text()),
  throw_new: (exception) => { throw { ...exception, Error: new Error() }; },
  unchecked_cast: (value) => value,
};
