// The JavaScript behind the externs of GenericFields. affine-build.mjs links the two.

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Any: $unboxed(),
};

export const $externs = {
  Array_toReversed: (items) => items.toReversed(),
  Console_log: (value) => { console.log(value); },
  unchecked_cast: (value) => value,
};
