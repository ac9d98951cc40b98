// The JavaScript behind the externs of Types. affine-build.mjs links the two.

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $block(key, tag, first = 0) {
  const make = (...parts) => {
    const value = { [key]: tag };
    parts.forEach((part, index) => (value[`_${first + index}`] = part));
    return value;
  };
  return { make, is: (value) => value?.[key] === tag, part: (value, index) => value[`_${first + index}`] };
}

function $inlineRecord(key, tag) {
  return {
    make: (fields) => (fields[key] === tag ? fields : { [key]: tag, ...fields }),
    is: (value) => value?.[key] === tag,
    part: (value) => value,
  };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Loaded: $inlineRecord("TAG", "Loaded"),
  MoreStatusIdle: $constant("Idle"),
  MoreStatusLoaded: $inlineRecord("TAG", "Loaded"),
  MoreStatusFailed: $block("TAG", "Failed"),
  Comment: $unboxed(),
  ExprInt: $block("TAG", "Int"),
  Admin: $constant("admin"),
  Guest: $constant("guest"),
};

export const $externs = {
};
