Console.log("Price loads")

type currency = Euro | @as("usd") Dollar
@genType
type t = {@as("type") currency: currency, cents: int, note?: string}

exception Negative(int)

@module("./round.cjs") external round: float => int = "round"

@genType
let make = (~currency=Euro, cents) =>
  if cents < 0 {
    throw(Negative(cents))
  } else {
    {currency, cents}
  }

let scale = (price, ~by) => {...price, cents: round(Int.toFloat(price.cents) *. by)}

let free = make(%raw("RoundCjs.round(0.4)"))

let compare = (a, b) => a.cents - b.cents

module Text = {
  let sign = currency =>
    switch currency {
    | Euro => "EUR"
    | Dollar => "USD"
    }

  @genType
  let show = (price, ~wide: bool=false, ()) =>
    Int.toString(price.cents) ++ (wide ? " " : "") ++ sign(price.currency)
}
