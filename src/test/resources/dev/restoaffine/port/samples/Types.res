/** A user's number. */
type id = int

/**
 * Someone who can log in.
 */
type user = {
  id: id,
  @as("display_name") name: string, // as shown
  mutable logins: int,
  /** Absent for guests. */
  email?: string,
  role: [#admin | #guest],
  onChange: (~reason: string=?, id) => unit,
}

type admin = {...user, since: Date.t}

type status =
  /** Nothing asked yet. */
  | Idle
  | Loaded({users: array<user>, at: float})
  | Failed(string, int)

type moreStatus = | ...status | Stale
type tree<'a> = Leaf | Node('a)
type forest = array<tree<int>>
type cache<'key, 'value> = {entries: array<('key, 'value)>}
type names = cache<id, string>
type rec comment = {text: string, replies: array<comment>}
type handle
type t = {pending: promise<Js.Json.t>, seen: dict<bool>, other: Session.t}
type rec expr<_> = Int(int): expr<int>
type plugin = ..
type props = {...Widget.props, label: string}

module Inner = {
  type t = {status: status}
  module type Shape = {
    let sides: int
  }
}

let size = (trees: forest) => Array.length(trees)
