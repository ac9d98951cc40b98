@deriving(abstract)
type options<'a> = {size: int, @optional title: string, @as("x-y") mutable payload: 'a}

@deriving({abstract: light})
type point = {across: int, mutable down: int}

@deriving(jsConverter)
type order = [#asc | @as("DOWN") #desc]

let plain = options(~size=1, ~payload=2.5, ())
let titled = options(~payload="p", ~title="t", ~size=2, ())
titled->payloadSet("q")
Console.log((plain, titled, plain->titleGet, titled->titleGet, titled->sizeGet))

let corner = point(~across=1, ~down=2)
corner->downSet(corner->across + 5)
Console.log(corner)

Console.log((orderToJs(#desc), orderToJs(#asc), orderFromJs("DOWN"), orderFromJs("desc")))
