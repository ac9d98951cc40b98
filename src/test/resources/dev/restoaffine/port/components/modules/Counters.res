// A component of another module stays the same one, so it keeps its state as its parent renders.
@get external html: Dom.element => string = "innerHTML"
@send external click: Dom.element => unit = "click"

let find = selector => ReactDOM.querySelector(selector)->Option.getOrThrow
let root = ReactDOM.Client.createRoot(find("#root"))

for step in 1 to 3 {
  let page = <> <Counter name="one" /> <Counter step name="many" /> </>
  await React.act(async () => ReactDOM.Client.Root.render(root, page))
  await React.act(async () => click(find("#many")))
  Console.log(html(find("#root")))
}
