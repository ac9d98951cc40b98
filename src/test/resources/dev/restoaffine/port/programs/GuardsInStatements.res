let report = pair => {
  switch pair {
  | (a, b) if a < b => Console.log("rising")
  | (a, _) if a == 0 => Console.log("from zero")
  | _ => Console.log("other")
  }
  Console.log("done")
}
report((1, 2))
report((0, -1))
for i in 1 to 3 {
  switch Some(i) {
  | Some(n) if n > 1 => Console.log(n)
  | _ => ()
  }
}
