// The JavaScript behind the externs of Layouts. affine-build.mjs links the two.

function $raise(id, ...payload) {
  const fields = Object.fromEntries(payload.map((value, index) => [`_${index + 1}`, value]));
  throw { RE_EXN_ID: id, ...fields, Error: new Error() };
}

function $compareScalars(a, b) {
  return a < b ? -1 : a === b ? 0 : 1;
}

// NaN equals itself and sorts before every number.
function $compareFloats(a, b) {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

// Where a value sorts among values of other kinds.
function $rank(value) {
  if (value === null) return 2;
  if (value?.BS_PRIVATE_NESTED_SOME_NONE !== undefined) return 1;
  return { undefined: 0, number: 3, function: 5, boolean: 6, string: 7 }[typeof value] ?? 4;
}

// The alphabetically first field in which a is greater than b, or which b lacks.
function $firstGreaterField(a, b) {
  let first;
  for (const key in a) {
    const greater = !Object.hasOwn(b, key) || $compare(a[key], b[key]) > 0;
    if (greater && (first === undefined || key < first)) first = key;
  }
  return first;
}

// ReScript's structural compare.
function $compare(a, b) {
  if (a === b) return 0;
  if (typeof a === typeof b && typeof a !== "object" && typeof a !== "symbol") {
    return typeof a === "function" ? $raise("Invalid_argument", "compare: functional value") : $compareFloats(a, b);
  }
  // An object on the left of a boxed option is compared with it field by field.
  const rankA = $rank(a), rankB = $rank(b);
  if (rankA !== rankB && !(rankA === 4 && rankB === 1)) return rankA < rankB ? -1 : 1;
  if (a.TAG !== b.TAG) return a.TAG < b.TAG ? -1 : 1;
  const lengthA = a.length | 0, lengthB = b.length | 0;
  if (lengthA !== lengthB || Array.isArray(a)) {
    for (let index = 0; index < lengthA && index < lengthB; index++) {
      const order = $compare(a[index], b[index]);
      if (order !== 0) return order;
    }
    return Math.sign(lengthA - lengthB);
  }
  if (a instanceof Date && b instanceof Date) return a - b;
  const above = $firstGreaterField(a, b), below = $firstGreaterField(b, a);
  if (above === undefined) return below === undefined ? 0 : -1;
  return below === undefined ? 1 : $compareScalars(below, above);
}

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

function $polymorphic(name, arity) {
  return {
    make: (...parts) => ({ NAME: name, VAL: arity === 1 ? parts[0] : parts }),
    is: (value) => value?.NAME === name,
    part: (value, index) => (arity === 1 ? value.VAL : value.VAL[index]),
  };
}

function $unboxed(is = () => true) {
  return { make: (value) => value, is, part: (value) => value };
}

const $listCell = {
  make: (hd, tl) => ({ hd, tl }),
  is: (list) => list !== 0,
  part: (list, index) => (index === 0 ? list.hd : list.tl),
};

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Idle: $constant("idle"),
  Key: $block("kind", 2),
  Click: $inlineRecord("kind", "Click"),
  Text: $unboxed((value) => typeof value === "string"),
  ValueNumber: $unboxed((value) => typeof value === "number"),
  Items: $unboxed((value) => Array.isArray(value)),
  Nothing: $constant(null),
  LargeA: $constant("A"),
  LargeB: $constant("B"),
  Tree: $unboxed(),
  Tag: $polymorphic("tag", 2),
  Tag3: $constant(3),
  Boolean: $unboxed((value) => typeof value === "boolean"),
  Null: $constant(null),
  JSONString: $unboxed((value) => typeof value === "string"),
  JSONNumber: $unboxed((value) => typeof value === "number"),
  JSONObject: $unboxed((value) => value !== null && !(typeof value === "boolean") && !(typeof value === "string") && !(typeof value === "number") && !(Array.isArray(value))),
  JSONArray: $unboxed((value) => Array.isArray(value)),
  ListNil: $constant(0),
  ListCons: $listCell,
};

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "_0_": "0", "_1_": "1", "a_b_": "a-b", "at_x_": "at-x", "class_": "class" };

export const $externs = {
  Array_map: (items, callback) => items.map(callback),
  Console_log: (value) => { console.log(value); },
  JSON_parseOrThrow: (text) => JSON.parse(text),
  JSON_stringifyAny: (value) => JSON.stringify(value),
  Obj_magic: (value) => value,
  bigint_from_text: (text) => BigInt(text),
  bigint_power: (a, b) => a ** b,
  dict_entry: (dict, key) => dict[key],
  partial_record: (fields) => fields,
  record_with: (record, changes) => ({ ...record, ...changes }),
  structural_compare: function compare(a, b) { return $compare(a, b); },
  unchecked_cast: (value) => value,
};
