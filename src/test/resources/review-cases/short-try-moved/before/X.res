let a = 1
let n = s =>
  try {
    parseCount(s)
  } catch {
  | Failure(_) => 0
  }
