// The JavaScript behind the externs of AsyncPrefixRunsLate. affine-build.mjs links the two.

export const $externs = {
  as_promise: (started) => started,
};
