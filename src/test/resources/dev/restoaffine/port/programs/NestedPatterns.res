let classify = (value: result<option<int>, string>) =>
  switch value {
  | Ok(Some(0)) => "zero"
  | Ok(Some(n)) if n < 0 => "negative"
  | Ok(Some(n)) => Int.toString(n)
  | Ok(None) => "nothing"
  | Error("") => "silent"
  | Error(why) => why
  }
let deep = value =>
  switch value {
  | Some(Some(Some((a, 1)))) => "deep " ++ a
  | Some(Some(None)) => "two"
  | _ => "other " ++ Bool.toString(value->Option.isSome)
  }
[Ok(Some(0)), Ok(Some(-1)), Ok(Some(5)), Ok(None), Error(""), Error("why")]->Array.forEach(v =>
  Console.log(classify(v))
)
Console.log2(deep(Some(Some(Some(("a", 1))))), deep(Some(Some(Some(("a", 2))))))
Console.log3(deep(Some(Some(None))), deep(Some(None)), deep(None))
