// The JavaScript behind the externs of UnboxedOverlap. affine-build.mjs links the two.

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Custom: $unboxed((value) => value !== "auto"),
  Auto: $constant("auto"),
};

export const $externs = {
  Array_forEach: (items, callback) => { items.forEach(callback); },
};
