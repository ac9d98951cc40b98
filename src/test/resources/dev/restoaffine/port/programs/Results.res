type problem = Empty | TooLong(int)
let check = name =>
  switch String.length(name) {
  | 0 => Error(Empty)
  | n if n > 3 => Error(TooLong(n))
  | _ => Ok(name)
  }
let describe = result =>
  switch result {
  | Ok(name) => name
  | Error(Empty) => "empty"
  | Error(TooLong(n)) => `${Int.toString(n)} letters`
  }
let both = (a, b) =>
  switch (check(a), check(b)) {
  | (Ok(a), Ok(b)) => Ok(a ++ b)
  | (Error(e), _) | (_, Error(e)) => Error(e)
  }
Console.log3(describe(check("")), describe(check("abcde")), describe(both("a", "long")))
Console.log(check("ab")->Result.flatMap(name => check(name ++ name))->Result.map(String.trim)->describe)
Console.log2(check("")->Result.mapError(_ => "bad")->Result.getOr("fallback"), check("a")->Result.isOk)
