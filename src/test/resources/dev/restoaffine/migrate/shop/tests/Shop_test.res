let show = (what, value) => Console.log2(what, JSON.stringifyAny(value))

let cart = Cart.make()
let price = cart->Cart.add(250)->Result.getOrThrow
show("layout", (price, Price.make(~currency=Dollar, 5), cart->Cart.add(-1)))
show("identity", (cart.items[0]->Option.getOrThrow === price, Till.open_ === Cart.new))
cart.total = cart.total + 1
cart.items->Array.push(price->Price.scale(~by=0.5))
show("writes", (cart->Cart.add(1), cart))
show("state", (Till.open_(), Cart.opened.contents, Till.ticket(), Ids.Tickets.next()))
show("labels", (Price.Text.show(price, ()), Price.Text.show(price, ~wide=true, ())))
show("options", (Cart.first([None]), Cart.first([1]), Cart.first([])))
show("lists", Cart.sum(list{price, price}))
show("exceptions", try Price.make(-3).cents catch {
| Price.Negative(cents) => cents
})
Stock.shelves->Stock.put("tea", 30)
show("signatures", (Cart.inStock("tea"), Stock.shelves, Till.twice()->Ids.Counter.value))
show("modules", (Ids.descending([1, 3, 2])->Belt.Set.toArray, Till.names(), Ids.shared))
show("passed through a functor", Till.change())
show("renamed", Belt.Set.fromArray([price, Price.free], ~id=module(Ids.ByPrice))->Belt.Set.size)
show("names", (Cart.low, Cart.default(#small), Cart.version, Till.limit))
Cart.later(cart)->Promise.thenResolve(total => show("async", total))->ignore
