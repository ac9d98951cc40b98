type t

/** A stack of these items. */
let make: array<float> => t

let first: (~fallback: float, t) => float
let same: int => int

module Text: {
  let show: string => string
}
