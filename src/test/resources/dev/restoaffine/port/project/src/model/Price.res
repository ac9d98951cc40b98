type currency = | @as("eur") Euro | @as("usd") Dollar
type t = {@as("type") currency: currency, mutable cents: int, note?: string}
exception Negative(int)

let made = ref(0)
let make = (~currency=Euro, ~cents) => {
  if cents < 0 {
    throw(Negative(cents))
  }
  incr(made)
  {currency, cents}
}
let size = price => price.cents > 100 ? #large : #small
let rate = 1.5

module Text = {
  let new = (price: t) => Int.toString(price.cents)
}

module Sorted = (Key: {let of_: t => int}) => {
  let sort = prices => SortArray.stableSortBy(prices, (a, b) => Key.of_(a) - Key.of_(b))
}
module ByCents = Sorted({let of_ = price => price.cents})
