// The JavaScript behind the externs of Deriving. affine-build.mjs links the two.

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Asc: $constant("asc"),
  Desc: $constant("desc"),
};

export const $externs = {
  Console_log: (value) => { console.log(value); },
  across: (point) => point.across,
  down: (point) => point.down,
  downSet: (point, number) => { point.down = number; },
  options: (size, title, payload) => ({ size, "x-y": payload, ...(title !== undefined && { title }) }),
  options_default: (size, payload) => ({ size, "x-y": payload }),
  options_title: (size, title, payload) => ({ size, title, "x-y": payload }),
  payloadGet: (options) => options["x-y"],
  payloadSet: (options, value) => { options["x-y"] = value; },
  point: (across, down) => ({ across, down }),
  sizeGet: (options) => options.size,
  titleGet: (options) => options.title,
};
