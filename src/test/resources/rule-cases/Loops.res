let hits = ref(0) // expect: mutable-global
let show = async (xs, {a, ...part as raise}) => {
  for await x of xs {
    if x == a { continue }
    if x > 3 { break }
    raise(x)
  }
}
let each = handlers => {
  for throw of handlers { throw(1) }
  for x of handlers { throw(x) } // expect: untyped-exception
}
