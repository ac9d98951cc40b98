module Make = (
  Settings: {
    let prefix: string
    let minus: (~from: int, ~take: int) => int
  },
) => {
  Console.log("Make is applied")

  let minus = Settings.minus

  let issued = ref(0)

  let next = () => {
    issued := issued.contents + 1
    Settings.prefix ++ Int.toString(issued.contents)
  }
}
