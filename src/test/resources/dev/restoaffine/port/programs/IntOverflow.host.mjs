// The JavaScript behind the externs of IntOverflow. affine-build.mjs links the two.

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (arg1, arg2) => { console.log(arg1, arg2); },
  count_up: function* (first, last) { for (let i = first; i <= last; i++) yield i; },
};
