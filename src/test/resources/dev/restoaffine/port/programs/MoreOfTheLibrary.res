let numbers = xs => Console.log(xs->Array.map(x => Int.toString(x))->Array.join(","))
let listed = xs => numbers(xs->List.toArray)

let shrinking = () => {
  let xs = [1, 2, 3, 4, 5, 6]
  let same = xs
  Console.log2(xs->Array.pop->Option.getOr(0), xs->Array.shift->Option.getOr(0))
  xs->Array.splice(~start=1, ~remove=2, ~insert=[7, 8, 9])
  numbers(same)
  xs->Array.splice(~start=-2, ~remove=9, ~insert=xs)
  numbers(same)
  xs->Array.splice(~start=99, ~remove=-1, ~insert=[0])
  xs->Array.splice(~start=-99, ~remove=1, ~insert=[])
  xs->Array.removeInPlace(1)
  numbers(same)
  Console.log2(xs->Belt.Array.set(0, 3), xs->Belt.Array.set(99, 3))
  Console.log2(xs->Array.lastIndexOf(7), xs->Array.findLastIndex(x => x > 99))
  Console.log(xs->Array.findWithIndex((x, i) => i > 0 && x > 2)->Option.getOr(-1))
  xs->Array.fillAll(4)
  numbers(same)
  let none: array<int> = []
  Console.log3(none->Array.pop->Option.isNone, none->Array.shift->Option.isNone, Array.length(none))
  let (firsts, seconds) = Belt.Array.unzip([(1, "a"), (2, "b")])
  numbers(firsts)
  Console.log(seconds->Array.join(""))
}

let lists = () => {
  let xs = list{3, 1, 2}
  listed(list{0, ...xs, 9, ...xs})
  listed(list{...xs, 9})
  listed(xs->List.sort(Int.compare))
  listed(xs->Belt.List.sort((a, b) => b - a))
  listed(xs->List.mapWithIndex((x, i) => x * i))
  listed(xs->List.filterMap(x => x > 1 ? Some(x * 2) : None))
  listed(xs->List.zip(list{10, 20})->List.map(((a, b)) => a + b))
  for count in -1 to 4 {
    listed(xs->List.take(count)->Option.getOr(list{-1}))
    listed(xs->List.drop(count)->Option.getOr(list{-1}))
  }
  xs->List.forEachWithIndex((x, i) => Console.log2(i, x))
  Console.log2(xs->List.has(2, (a, b) => a == b), xs->List.headOrThrow)
  Console.log(xs->List.reduceReverse(0, (sum, x) => sum * 10 + x))
}

let scalars = () => {
  Console.log3(Float.toFixed(1.005, ~digits=2), Float.toFixed(2.5), Float.toFixed(-0.04, ~digits=1))
  Console.log2(Int.toString(255, ~radix=16), Int.toString(-5, ~radix=2))
  Console.log(String.fromCharCode(233) ++ String.fromCharCode(8364) ++ String.fromCharCode(65601))
  Console.log3(Math.sign(-2.5), Math.sign(0.), Math.Int.sign(7))
  Console.log3(Math.minMany([2., 0.5]), Math.maxMany([2., 0.5]), Math.maxMany([]))
  Console.log2(Float.Constants.nan == Float.Constants.nan, Float.Constants.positiveInfinity)
  Console.debug(Js.Dict.map(x => x + 1, Dict.fromArray([("a", 1)]))->Dict.getUnsafe("a"))
}

shrinking()
lists()
scalars()
