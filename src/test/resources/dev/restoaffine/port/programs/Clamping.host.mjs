// The JavaScript behind the externs of Clamping. affine-build.mjs links the two.

function $clamp(min, max, value) {
  const capped = max < value ? max : value;
  return min > capped ? min : capped;
}

// Out of range, the result is the nearest int. NaN and -0 pass through.
function $saturate(number) {
  return $clamp(-2147483648, 2147483647, number);
}

function $arrayInit(length, f) {
  const array = [];
  for (let index = 0; index < length; index++) array.push(f(index));
  return array;
}

// A negative offset counts from the end.
function $offset(array, offset) {
  return offset < 0 ? Math.max(array.length + offset, 0) : offset;
}

function $arraySlice(array, offset, length) {
  const start = $offset(array, offset);
  return $arrayInit(Math.min(length, array.length - start), (index) => array[start + index]);
}

export const $externs = {
  Array_joinUnsafe: (items, text) => items.join(text),
  Belt_Array_slice: $arraySlice,
  Console_log2: (value, value_2) => { console.log(value, value_2); },
  Float_clamp_min_max: $clamp,
  Int_clamp_min_max: $clamp,
  Js_Math_ceil_int: (number) => $saturate(Math.ceil(number)),
  Js_Math_floor_int: (number) => $saturate(Math.floor(number)),
};
