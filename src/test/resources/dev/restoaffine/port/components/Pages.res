@val external page: Dom.element = "document.body"
@get external html: Dom.element => string = "innerHTML"
@get external nameOf: React.component<'props> => string = "name"

// React logs what a boundary catches, with a stack trace.
%%raw(`console.error = () => {}`)

exception Broken(string)

module Failing = {
  @react.component
  let make = (~reason) => throw(Broken(reason))
}

module Help = {
  @react.component
  let make = (~topic: option<string>="anything") => <p> {React.string("help on " ++ topic)} </p>
}

module LazyHelp = {
  let make = React.lazy_(async () => Help.make)
}

module Late = {
  @react.component
  let make = async (~text) => <i> {React.string(await text)} </i>
}

@react.component
let make = () => {
  let url = RescriptReactRouter.useUrl()
  Console.log3(url.path->List.toArray, url.search, url.hash)
  switch url.path {
  | list{"help"} =>
    <React.Suspense fallback={React.string("loading")}>
      <LazyHelp />
    </React.Suspense>
  | list{"broken", reason} =>
    <RescriptReactErrorBoundary
      fallback={({error}) =>
        switch error {
        | Broken(reason) => React.string("caught " ++ reason)
        | _ => React.null
        }}>
      <Failing reason />
    </RescriptReactErrorBoundary>
  | _ => <main style={ReactDOM.Style.combine({color: "red"}, {top: "0"})} />
  }
}

let step = async action => {
  await React.act(async () => action())
  Console.log(html(page))
}

let root = ReactDOM.Client.createRoot(ReactDOM.querySelector("#root")->Option.getOrThrow)
await step(() => root->ReactDOM.Client.Root.render(React.createElement(make, {})))
await step(() => RescriptReactRouter.push("/help/"))
await step(() => RescriptReactRouter.replace("/broken/badly?x=1"))
Console.log(RescriptReactRouter.dangerouslyGetInitialUrl(~serverUrlString="/a//b/?q=1", ()))
Console.log(nameOf(make))

@module("react-dom/static")
external prerender: React.element => promise<{"prelude": 'stream}> = "prerender"
let textOf: 'stream => promise<string> = %raw(`stream => new Response(stream).text()`)
let late = await prerender(<Late text={Promise.resolve("later")} />)
Console.log(await textOf(late["prelude"]))
