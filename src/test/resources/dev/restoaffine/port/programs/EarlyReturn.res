let half = n => mod(n, 2) == 0 ? Ok(n / 2) : Error(n)
let quarter = n => {
  let? Ok(once) = half(n)
  let? Ok(twice) = half(once)
  Ok(Int.toString(twice))
}
let first = words => {
  let? Some(word) = words[0]
  Some(String.length(word))
}
Console.log((quarter(8), quarter(6), first(["ab"]), first([])))
