// The JavaScript behind the externs of IntOverflow. affine-build.mjs links the two.

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
