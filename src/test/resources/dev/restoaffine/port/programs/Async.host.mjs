// The JavaScript behind the externs of Async. affine-build.mjs links the two.

export const $externs = {
  Array_filter: (arg1, arg2) => arg1.filter(arg2),
  Array_getUnsafe: (arg1, arg2) => arg1[arg2],
  Array_joinUnsafe: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log: (value) => { console.log(value); },
  Promise_all: (value) => Promise.all(value),
  as_promise: (started) => started,
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
  unchecked_cast: (value) => value,
};
