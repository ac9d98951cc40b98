// The JavaScript behind the externs of ConstructorClashes. affine-build.mjs links the two.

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

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  LightError: $block("TAG", "Error"),
  SocketOff: $constant("Off"),
  SocketArray: $block("TAG", "Array"),
  SocketString: $constant("String"),
  RouteUsual: $block("TAG", "Usual"),
};

export const $externs = {
  Console_log: (value) => { console.log(value); },
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
};
