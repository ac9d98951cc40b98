let tick = async label => {
  for turn in 1 to 6 {
    Console.log2(label, turn)
    await Promise.resolve()
  }
}
let cached = async known => {
  let value = switch known {
  | Some(value) => value
  | None =>
    let fetched = await Promise.resolve(2)
    fetched + 1
  }
  Console.log2("value", value)
  try await Promise.reject(Not_found) catch {
  | Not_found => [value]->Array.map(n => if n > 1 { n } else { 0 })
  }
}
tick("tick")->ignore
cached(Some(1))->Promise.thenResolve(Console.log)->ignore
let last = if true {
  let waited = await cached(None)
  waited
} else {
  []
}
Console.log(last)
