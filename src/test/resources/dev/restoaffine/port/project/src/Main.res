module Dearest = Price.Sorted({let of_ = (price: Price.t) => -price.cents})

let cart = Cart.empty()
let tea = Price.make(~cents=250, ~currency=Dollar)
cart->Cart.add(~times=2, ~price=Price.make(~cents=5))
cart->Cart.add(~price=tea)
tea.cents = 300
Console.log(cart->Cart.items->Dearest.sort)
Console.log(cart->Cart.items->Price.ByCents.sort->Array.map(Price.Text.new))
Console.log((Price.size(tea), Price.made.contents, Cart.round(Price.rate + Price.rate * 0.5)))
Console.log(Cart.items(cart)[0] === Some(tea))
switch Price.make(~cents=-1) {
| _ => ()
| exception Price.Negative(cents) => Console.log(cents)
}
