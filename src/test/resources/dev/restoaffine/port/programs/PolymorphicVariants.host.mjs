// The JavaScript behind the externs of PolymorphicVariants. affine-build.mjs links the two.

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

function $polymorphic(name, arity) {
  return {
    make: (...parts) => ({ NAME: name, VAL: arity === 1 ? parts[0] : parts }),
    is: (value) => value?.NAME === name,
    part: (value, index) => (arity === 1 ? value.VAL : value.VAL[index]),
  };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Small: $constant("small"),
  Large: $constant("large"),
  ExtraLarge: $constant("extra-large"),
  Left: $constant("left"),
  Right: $constant("right"),
  Reset: $constant("reset"),
  Add: $polymorphic("add", 1),
};

export const $externs = {
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
  unchecked_cast: (value) => value,
};
