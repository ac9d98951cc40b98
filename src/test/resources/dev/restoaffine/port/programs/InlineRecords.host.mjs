// The JavaScript behind the externs of InlineRecords. affine-build.mjs links the two.

function $inlineRecord(key, tag) {
  return {
    make: (fields) => ({ [key]: tag, ...fields }),
    is: (value) => value?.[key] === tag,
    part: (value) => value,
  };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Move: $inlineRecord("TAG", "Move"),
  Say: $inlineRecord("TAG", "Say"),
};

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_map: (arg1, arg2) => arg1.map(arg2),
  String_toUpperCase: (value) => value.toUpperCase(),
  partial_record: (fields) => fields,
};
