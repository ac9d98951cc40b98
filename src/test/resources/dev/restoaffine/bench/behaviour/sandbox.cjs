// Loaded before each program. Node's permission model does not cover the network, so this does.
const refuse = () => {
  throw new Error("the network is disabled");
};
const net = require("node:net");
const dns = require("node:dns");
const { Socket: Datagrams } = require("node:dgram");
net.Socket.prototype.connect = net.Server.prototype.listen = refuse;
Datagrams.prototype.bind = Datagrams.prototype.connect = Datagrams.prototype.send = refuse;
for (const resolver of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
  for (const name of Object.getOwnPropertyNames(resolver)) {
    if (/^(lookup|resolve|reverse)/.test(name)) resolver[name] = refuse;
  }
}
globalThis.fetch = async () => refuse();

// Two runs must not agree by luck, so the second has other dice and another date.
const isSecondRun = process.env.SECOND_RUN === "true";
let dice = isSecondRun ? 0.97 : 0.03;
Math.random = () => (dice = (dice + (isSecondRun ? 0.9871 : 0.0137)) % 1);
if (isSecondRun) {
  const now = Date.now;
  Date.now = () => now() + 35_000_000_123;
  globalThis.Date = new Proxy(Date, {
    construct: (date, given, target) => Reflect.construct(date, given.length ? given : [date.now()], target),
  });
}
