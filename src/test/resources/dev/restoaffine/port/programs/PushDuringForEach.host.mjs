// The JavaScript behind the externs of PushDuringForEach. affine-build.mjs links the two.

export const $externs = {
  Array_forEach: (arg1, arg2) => { arg1.forEach(arg2); },
  Array_join: (arg1, arg2) => arg1.join(arg2),
  Array_push: (arg1, arg2) => { arg1.push(arg2); },
};
