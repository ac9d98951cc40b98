// The JavaScript behind the externs of Loops. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Array_push: (items, value) => { items.push(value); },
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  count_down: function* (first, last) { for (let i = first; i >= last; i--) yield i; },
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
