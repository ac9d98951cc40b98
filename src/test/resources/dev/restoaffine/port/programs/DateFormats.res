let format = zone =>
  Intl.DateTimeFormat.make(
    ~locales=["en-GB"],
    ~options={timeZone: zone, year: #numeric, month: #long, day: #"2-digit", hour: #numeric, hour12: false},
  )
Console.log(format("UTC")->Intl.DateTimeFormat.format(Date.fromTime(86400000.)))
