// The JavaScript behind the externs of BeltIndexAssignment. affine-build.mjs links the two.

function $inBounds(array, index) {
  return index >= 0 && index < array.length;
}

export const $externs = {
  Belt_Array_set: (array, index, item) => { if (!$inBounds(array, index)) return false; array[index] = item; return true; },
  Console_log: (value) => { console.log(value); },
};
