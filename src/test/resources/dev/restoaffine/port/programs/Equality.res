type colour = Red | Green
let same = (a: option<int>, b) => a == b
let identical = (a: option<string>, b) => a === b
let sameItems = (a: array<string>, b) => a == b
let sameColour = (a: colour, b) => a == b
Console.log4(same(Some(1), Some(1)), same(Some(1), Some(2)), same(None, None), Some(2) != None)
Console.log2(identical(Some("a"), Some("a")), sameColour(Red, Green))
Console.log3(sameItems(["a"], ["a"]), sameItems(["a"], ["a", "b"]), [1] == [])
let items = [1]
Console.log3(items === items, items === [1], "a" < "b")

// Of two equal values, min and max give the first.
let earlier = [1]
Console.log((max(earlier, [1]) === earlier, min(earlier, [1]) === earlier))
