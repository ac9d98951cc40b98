let name = "wörld"
Console.log("tab\t quote\" backslash\\ \u00e9 \u{1F600} \x41 bell\b.")
Console.log(`template ${name} \${not} \` "quoted"
second line /* not a comment */ // nor this`)
Console.log(`${name}${name}`)
Console.log(String.length("\u{1F600}"))
