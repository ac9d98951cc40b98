// The JavaScript behind the externs of InlineRecords. affine-build.mjs links the two.

function $inlineRecord(key, tag) {
  return {
    make: (fields) => (fields[key] === tag ? fields : { [key]: tag, ...fields }),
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
  Array_forEach: (items, callback) => { items.forEach(callback); },
  Array_map: (items, callback) => items.map(callback),
  String_toUpperCase: (text) => text.toUpperCase(),
  partial_record: (fields) => fields,
};
