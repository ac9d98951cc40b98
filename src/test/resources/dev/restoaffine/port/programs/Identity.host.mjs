// The JavaScript behind the externs of Identity. affine-build.mjs links the two.

export const $externs = {
  Array_copy: (items) => items.slice(),
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_includes: (items, value) => items.includes(value),
  Array_indexOf: (items, value) => items.indexOf(value),
  Array_push: (items, value) => { items.push(value); },
  Array_splice: (items, start, remove, insert) => { items.splice(start, remove, ...insert); },
  Console_log: (value) => { console.log(value); },
  recursive_function: (make) => { const self = (...args) => made(...args); const made = make(self); return self; },
  unchecked_cast: (value) => value,
};
