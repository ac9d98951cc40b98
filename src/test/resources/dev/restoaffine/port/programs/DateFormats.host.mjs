// The JavaScript behind the externs of DateFormats. affine-build.mjs links the two.

function $constant(literal) {
  return { make: () => literal, is: (value) => value === literal };
}

// The constructors that are not laid out in ReScript's usual way.
export const $cases = {
  Numeric: $constant("numeric"),
  Tag2Digit: $constant("2-digit"),
  IntlDateTimeFormatMonthNumeric: $constant("numeric"),
  IntlDateTimeFormatMonth2Digit: $constant("2-digit"),
  Narrow: $constant("narrow"),
  Short: $constant("short"),
  Long: $constant("long"),
};

export const $externs = {
  Date_fromTime: (number) => new Date(number),
  Intl_DateTimeFormat_format: (intlDateTimeFormat, date) => intlDateTimeFormat.format(date),
  Intl_DateTimeFormat_make_locales_options: (locales, options) => new Intl.DateTimeFormat(locales, options),
  partial_record: (fields) => fields,
};
