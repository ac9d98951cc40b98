type element
@val external document: element = "document"
/** Reads a whole file. */
@module("node:fs")
external readFile: (string, @as("utf8") _) => string = "readFileSync"
@send external query: (element, ~selector: string, ~limit: int=?, unit) => Nullable.t<element> = "query"
@get external get: element => string = "value"
@new external makeMap: unit => Map.t<'key, 'value> = "Map"
@val external fetch: (string, {..}) => promise<{"ok": bool}> = "fetch"
external asText: 'a => string = "%identity"

let title = () => document->query(~selector="h1", ())->Nullable.toOption->Option.map(get)

let isUp = async url => {
  let response = await fetch(url, {"method": "HEAD"})
  response["ok"]
}
