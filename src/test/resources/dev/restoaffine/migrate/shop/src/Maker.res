module Make = (
  Settings: {
    let prefix: string
  },
) => {
  Console.log("Make is applied")

  let issued = ref(0)

  let next = () => {
    issued := issued.contents + 1
    Settings.prefix ++ Int.toString(issued.contents)
  }
}
