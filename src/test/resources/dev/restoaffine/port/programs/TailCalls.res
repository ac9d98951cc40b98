let rec sum = (n, total) => n == 0 ? total : sum(n - 1, total + 1)
let rec allBelow = (limit, n) => n == 0 || (n < limit && allBelow(limit, n - 1))
let rec thunks = (n, made) => n == 0 ? made : thunks(n - 1, list{() => n, ...made})
let rec retry = (~left=3, ()) =>
  try failwith("no") catch {
  | Failure(why) => left == 0 ? why : retry(~left=left - 1, ())
  }
let count = limit => {
  let rec step = (n, seen) =>
    switch n {
    | _ if n >= limit => seen
    | _ => step(n + 1, seen +. 0.5)
    }
  step(0, 0.)
}
let rec ackermann = (m, n) =>
  m == 0 ? n + 1 : n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1))
Console.log(sum(1_000_000, 0))
Console.log(allBelow(2_000_000, 1_000_000))
Console.log(thunks(3, list{})->List.map(thunk => thunk())->List.toArray)
Console.log((retry(), count(1_000_000), ackermann(2, 3)))
