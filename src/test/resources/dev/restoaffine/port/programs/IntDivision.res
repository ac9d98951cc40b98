type ratio = {above: int, below: int}
let whole = r => r.above / r.below
let rest = r => mod(r.above, r.below)
let half = n => n / 2
Console.log2(whole({above: 7, below: 2}), whole({above: -7, below: 2}))
Console.log3(rest({above: -7, below: 2}), half(9), 17 % 5)
Console.log([10, 15]->Array.map(n => Int.toString(n / 4))->Array.join(" "))
let minus = n => n - 1 - -1
Console.log2(minus(3), -minus(4))
