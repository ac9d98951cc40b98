let height: int = %raw("window.innerHeight")

let load = path =>
  try {
    Some(readFile(path))
  } catch {
  | Js.Exn.Error(_) => None
  }

let unfinished = = )
