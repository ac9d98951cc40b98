type t
let empty: unit => t
let add: (t, ~price: Price.t, ~times: int=?) => unit
let items: t => array<Price.t>
let round: float => float
