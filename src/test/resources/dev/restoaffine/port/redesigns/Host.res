// A statement has no type, so nothing is shown.
%%raw(`import "./theme.css"`)
let _ = Audio.install("tone")

let width: int = %raw("window.innerWidth")
let scrollTo = (top: float): unit => %raw(`window.scrollTo(0, top)`)

let pad: (string, int) => string = %raw(`function (text, size) { return text.padStart(size) }`)
let price = cents => pad(Int.toString(cents), 6)

let connect = (url: string) =>
  Socket.make(
    url,
    ~onOpen=() => Console.log("open " ++ url),
    ~onText=text => Console.log(String.trim(text)),
    ~onClose=code => Console.log(code + 1),
  )

let defaults: JSON.t = %raw(`{size: 2, "call": "f(x)", tags: [null, true]}`)

let subscribe = source => Events.listen(source, ~filter=%raw(`({kind}, index) => kind === index`))

let absent: Nullable.t<int> = %raw(`null`)
let parsed: JSON.t = %raw(`{"sizes": [1, 2], "on": true}`)
