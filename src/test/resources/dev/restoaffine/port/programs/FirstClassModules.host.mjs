// The JavaScript behind the externs of FirstClassModules. affine-build.mjs links the two.

// The functions that have another name in JavaScript, as JSON.
export const $names = { "Square_grow": "grow", "Square_show": "show", "Word_grow": "grow", "Word_show": "show" };

export const $externs = {
  Array_getUnsafe: (items, number) => items[number],
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  String_repeat: (text, number) => text.repeat(number),
  unchecked_cast: (value) => value,
};
