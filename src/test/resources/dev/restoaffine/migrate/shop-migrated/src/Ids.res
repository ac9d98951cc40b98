// Facade of Ids.affine, written by res-to-affine.
@@warning("-a")

module Order = Belt.Id.MakeComparable({
  type t = int

  @module("./Ids.affine.mjs") @scope("Order") external cmp: 'a = "cmp"
})

module ByPrice = Belt.Id.MakeComparable({
  type t = Price.t

  @module("./Ids.affine.mjs") @scope("ByPrice") external cmp: 'a = "cmp"
})

%%private(@module("./Ids.affine.mjs") external linked: module(Belt.Id.Comparable with type t = string) = "Names")
module Names = unpack(linked)

module Counter: {
  type t
  let start: t
  let step: (~from: t, ~by: int) => t
  let value: t => int
} = {
  type t = int

  @module("./Ids.affine.mjs") @scope("Counter") external start: 'a = "start"

  @module("./Ids.affine.mjs") @scope("Counter") external step: 'a = "step"

  @module("./Ids.affine.mjs") @scope("Counter") external value: 'a = "value"
}

module type Linked_by_affine_Ids_1 = module type of Maker.Make({
  @val external prefix: 'a = "undefined"
  let prefix = prefix

  @val external minus: 'a = "undefined"
  let minus = minus
})
%%private(@module("./Ids.affine.mjs") external linked: 'a = "Tickets")
module Tickets = unpack(linked: Linked_by_affine_Ids_1)

module Base = {
  @module("./Ids.affine.mjs") external shared: 'a = "shared"
  let shared: string = shared
}

include Base

@module("./Ids.affine.mjs") external descending: 'a = "descending"
let descending: array<Order.t> => Belt.Set.t<Order.t, Order.identity> = descending
