// The JavaScript behind the externs of Async. affine-build.mjs links the two.

export const $externs = {
  Array_filter: (items, callback) => items.filter(callback),
  Array_getUnsafe: (items, number) => items[number],
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Promise_all: (items) => Promise.all(items),
  as_promise: (started) => started,
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
  unchecked_cast: (value) => value,
};
