module Order = Belt.Id.MakeComparable({
  type t = int
  let cmp = (a: t, b) => b - a
})

module ByPrice = Belt.Id.MakeComparable({
  type t = Price.t
  let cmp = Price.compare
})

module Names = unpack(Belt.Id.comparable(~cmp=(a: string, b) => String.length(a) - String.length(b)))

module Counter: {
  type t
  let start: t
  let step: (~from: t, ~by: int) => t
  let value: t => int
} = {
  type t = int
  let start = 0
  let step = (~from, ~by) => from * 2 + by
  let value = count => count
}

module Tickets = Maker.Make({
  let prefix = "T"
  let minus = (~from, ~take) => from - take
})

module Base = {
  let shared = "included"
}

include Base

let descending = numbers => Belt.Set.fromArray(numbers, ~id=module(Order))
