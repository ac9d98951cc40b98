// The JavaScript behind the externs of RecursiveValues. affine-build.mjs links the two.

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Node: $unboxed(),
};

export const $externs = {
  Console_log: (value) => { console.log(value); },
};
