// The JavaScript behind the externs of Bits. affine-build.mjs links the two.

export const $externs = {
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_map: (arg1, arg2) => arg1.map(arg2),
  Console_log: (value) => { console.log(value); },
  int_power: (a, b) => (a ** b) | 0,
  int_shift_right_unsigned: (a, b) => (a >>> b) | 0,
};
