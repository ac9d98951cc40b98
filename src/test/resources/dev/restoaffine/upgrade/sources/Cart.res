%%raw(`import "./cart.css"`)

exception Missing(string)

let width: int = %raw("window.innerWidth")

let _ = Telemetry.start()

let hits = ref(0)

let read = text =>
  try {
    Some(JSON.parseOrThrow(text))
  } catch {
  | Js.Exn.Error(_) => None
  | Not_found => None
  | Missing(_) => None
  | _ => None
  }

let first = items =>
  switch List.headOrThrow(items) {
  | item => Some(item)
  | exception Not_found => None
  }

let need = key => throw(Missing(key))

let handlers = {
  onOpen: () => log("open"),
  onText: text => log(text),
  onClose: code => report(code),
}

let total = items => {
  let net = items->Array.reduce(0, (sum, item) => sum + item.price)
  let tax = net / 5
  let shipping = net > 50 ? 0 : 5
  let gross = net + tax
  let rounded = gross + shipping
  let discount = rounded / 10
  let due = rounded - discount
  hits := hits.contents + 1
  due
}
