// The JavaScript behind the externs of Bits. affine-build.mjs links the two.

export const $externs = {
  Array_join: (items, text) => items.join(text),
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  int_power: (a, b) => (a ** b) | 0,
  int_shift_right_unsigned: (a, b) => (a >>> b) | 0,
};
