let mix = (a, b) => (a &&& b) + (a ||| b) * (a ^^^ b)
let shifts = n => [n << 3, n >> 1, n >>> 28, ~~~n]
Console.log(mix(12, 10))
Console.log(shifts(-20)->Array.map(n => Int.toString(n))->Array.join(","))
let power = (n: int) => n ** 5
Console.log(power(3))
