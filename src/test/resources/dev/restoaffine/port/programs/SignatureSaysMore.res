// A signature says more of a value than its definition does.
module type Minus = {
  let sub: (~a: int, ~b: int) => int
  module Inner: {
    type t = {@as("n") number: int}
    let make: unit => t
  }
}

module Loose = {
  let sub = %raw(`(a, b) => a - b`)
  module Inner = {
    type t = {@as("n") number: int}
    let make = () => %raw(`{n: 7}`)
  }
}

module Sealed: Minus = Loose
Console.log((Sealed.sub(~b=1, ~a=5), Sealed.Inner.make().number))

module Pass = (X: {let pow: (~base: int, ~by: int) => int}) => {
  include X
  let square = base => X.pow(~by=2, ~base)
}

module Passed = Pass({
  @val external pow: 'a = "Math.pow"
  let pow = pow
})
Console.log((Passed.pow(~by=2, ~base=3), Passed.square(5)))
