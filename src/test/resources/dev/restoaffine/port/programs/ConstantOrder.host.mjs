// The JavaScript behind the externs of ConstantOrder. affine-build.mjs links the two.

export const $externs = {
  Array_push: (items, value) => { items.push(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
};
