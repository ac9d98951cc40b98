// The support code and the compiler have their own uses for these names.
let f = (a, b) => a + b
let test = (a, b, c) => a + b + c
let use = (get, set, error) => set(get(1)) ++ error("!")
Console.log(Some(1)->Option.flatMap(n => Some(f(n, 1)))->Option.getOr(0))
Console.log([1, 2]->Array.filter(n => test(n, 0, 0) > 1)->Array.length)
Console.log(use(n => n + 1, n => Int.toString(n), s => s))
let rec start = n => n == 0 ? "even" : index(n - 1)
and index = n => n == 0 ? "odd" : start(n - 1)
Console.log2(start(3), [4, 5]->Array.findIndex(n => n == 5))
