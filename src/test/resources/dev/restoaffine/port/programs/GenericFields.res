type mapper = {apply: 'a. array<'a> => array<'a>}
@unboxed type rec any = Any('a): any
let both = mapper => (mapper.apply([1, 2]), mapper.apply(["a"]))
Console.log((both({apply: Array.toReversed}), [Any(1), Any("a")]))
