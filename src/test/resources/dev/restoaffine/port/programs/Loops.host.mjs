// The JavaScript behind the externs of Loops. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_joinUnsafe: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Array_push: (arg1, arg2) => { arg1.push(arg2); },
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  count_down: function* (first, last) { for (let i = first; i >= last; i--) yield i; },
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
