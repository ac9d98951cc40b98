let show = (items: array<int>) => items->Array.joinUnsafe(",")
Console.log2(Js.Math.floor_int(1e15), Js.Math.ceil_int(-1e15))
Console.log2(Int.clamp(~min=0, ~max=5, 9), Float.clamp(~min=0.5, ~max=1., 0.))
Console.log2([1, 2, 3, 4]->Belt.Array.slice(~offset=-3, ~len=2)->show, [1]->Belt.Array.slice(~offset=5, ~len=1)->show)
