let ticket = () => Ids.Tickets.next()

let twice = () => Ids.Counter.step(~by=1, ~from=Ids.Counter.step(~by=3, ~from=Ids.Counter.start))

let change = () => Ids.Tickets.minus(~take=1, ~from=5)

let open_ = Cart.make

let limit = Cart.version + Cart.default(#large)

let names = () => Belt.Set.fromArray(["ccc", "a", "bb"], ~id=module(Ids.Names))->Belt.Set.toArray
