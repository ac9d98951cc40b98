// The JavaScript behind the externs of RecursiveTypes. affine-build.mjs links the two.

function $block(key, tag, first = 0) {
  const make = (...parts) => {
    const value = { [key]: tag };
    parts.forEach((part, index) => (value[`_${first + index}`] = part));
    return value;
  };
  return { make, is: (value) => value?.[key] === tag, part: (value, index) => value[`_${first + index}`] };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Folder: $unboxed(),
  ExprNumber: $block("TAG", "Number"),
};

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Array_reduce: (array, initial, f) => array.reduce(f, initial),
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  array_join: (arrays) => [].concat(...arrays),
};
