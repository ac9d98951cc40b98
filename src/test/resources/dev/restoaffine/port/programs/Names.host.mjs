// The JavaScript behind the externs of Names. affine-build.mjs links the two.

// The fields that have another name in JavaScript, as JSON.
export const $fields = { "default_": "default", "fn_": "fn", "type_": "type" };

export const $externs = {
  Console_log4: (value, value_2, value_3, value_4) => { console.log(value, value_2, value_3, value_4); },
};
