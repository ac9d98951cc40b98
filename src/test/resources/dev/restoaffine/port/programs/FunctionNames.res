// What a printed function shows: its name, and whether it is async.
let same = (a, b) => a == b
let before = (a: array<int>, b) => a < b
let sameInt = (a: int, b) => a == b
let larger = (a: int, b) => max(a, b)
let replacer = JSON.Replacer((_, value) => value)
Console.log((same, before, sameInt, larger, replacer))

let adders = first => {
  let named = async second =>
    switch await Promise.resolve(second) {
    | 0 => first
    | other => first + (await Promise.resolve(other))
    }
  (named, async () => first)
}

let (adder, anonymous) = adders(1)
Console.log((adder, anonymous))
adder(2)->Promise.thenResolve(Console.log)->ignore
anonymous()->Promise.thenResolve(Console.log)->ignore
