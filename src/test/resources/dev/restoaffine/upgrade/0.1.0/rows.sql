insert into jobs values ('own-84f19ea7-7031-4bff-97ea-d13028039b76', 'deliveries', 0, '{"type":"catch-up","afterStart":true}', 'done', 1797826436696000, 1797826436695, 0, 1);
insert into jobs values ('1b194d82-7d83-4ca1-ae51-5c81a8e6ebfe', '77#1', 99, '{"type":"review","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":1,"announced":{"head":"59343bf24c8fc19b10bf18e0508f1eb1f4b11884","baseBranch":"main","updatedAt":1767225600,"heardAt":1797826436},"forced":false,"echo":false}', 'done', 1797826436896000, 1797826436896, 0, 1);
insert into jobs values ('ed4a63fa-4b35-4d5e-8785-44d972a38b8e', '77#1', 99, '{"type":"command","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":1,"trigger":{"id":1013,"thread":0,"author":"a-maintainer"},"arguments":"waive ported next week"}', 'done', 1797826437443000, 1797826437443, 0, 1);
insert into jobs values ('8223820a-fcbf-477c-930c-23f1f7c461ed', '77#2', 99, '{"type":"review","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":2,"announced":{"head":"5781ed37c96a431f66dca8824d47f0306db4737c","baseBranch":"strict","updatedAt":1767225600,"heardAt":1797826437},"forced":false,"echo":false}', 'done', 1797826437651000, 1797826437651, 0, 1);
insert into jobs values ('91d187d9-2132-4351-b237-180decc2603b', '77#2', 99, '{"type":"command","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":2,"trigger":{"id":1020,"thread":0,"author":"a-maintainer"},"arguments":"waive ported next week"}', 'done', 1797826437781000, 1797826437781, 0, 1);
insert into jobs values ('0b0e8a2f-2e94-454c-884f-16ddb050e7cd', '77#3', 99, '{"type":"review","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":3,"announced":{"head":"5113538ea772a7ee233ea6c67e857750712dbfd7","baseBranch":"main","updatedAt":1767225600,"heardAt":1797826437},"forced":false,"echo":false}', 'pending', 1797826437880000, 1797827037916, 0, 0);
insert into jobs values ('03bc4966-8ca0-4ea4-b3b1-c508b08569f3', '77#1', 99, '{"type":"command","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":1,"trigger":{"id":1025,"thread":0,"author":"an-author"},"arguments":"explain raw-js"}', 'pending', 1797826437990000, 1797827037916, 0, 0);
insert into jobs values ('354e7a4b-02e5-41b5-bb75-b80bbf6427f3', '77@bcb65116f332c55722b4d7d23791e61750fa7fdd', 99, '{"type":"merge-group","repository":{"installation":99,"id":77,"fullName":"example/shop"},"head":"bcb65116f332c55722b4d7d23791e61750fa7fdd","base":"aae67f1c305fb9b563493980ccce869d9cab85eb","baseBranch":"main","pull":1}', 'pending', 1797826437995000, 1797826437995, 0, 0);
insert into jobs values ('22d865f8-8a10-4e15-b208-a4cafd2eff21', '77#2', 99, '{"type":"review","repository":{"installation":99,"id":77,"fullName":"example/shop"},"pull":2,"announced":null,"forced":true,"echo":false}', 'pending', 1797826438002000, 1797826438002, 0, 0);
insert into verdicts values (77, 1, '59343bf24c8fc19b10bf18e0508f1eb1f4b11884', 'main', 'SUCCESS', '', 1797826437618);
insert into verdicts values (77, 2, '5781ed37c96a431f66dca8824d47f0306db4737c', 'strict', 'SUCCESS', '', 1797826437862);
insert into waivers values (77, 1, 1013, 'a-maintainer', 'ported next week', 'raw-js.walker.c59243499a96eabf.cc165e8c1dc8a399.f72b7d232e8ec655.cc165e8c1dc8a399
raw-js.walker.c59243499a96eabf.e18d2756141e2d91.4095a66235299f6d.65831322078dffda
side-effect-import.walker.c59243499a96eabf.b4a3fb4809805249.a905de77f96f77e2.b4a3fb4809805249
mutable-global.walker.c59243499a96eabf.cae65f9daa6af143.c32411e17d790628.cae65f9daa6af143
untyped-exception.walker.c59243499a96eabf.25888d659746ff19.51a8b7e86bad67ce.04187afad87db03a
untyped-exception.walker.c59243499a96eabf.85360322993be405.d389335a875eccbf.504066ae42de4ada
untyped-exception.walker.c59243499a96eabf.28b78698238e0a0f.3361ef950a8e5e8d.b3519a20b86ba245
untyped-exception.walker.c59243499a96eabf.9b9b56cd4874b3ed.1e4a58e6c5559880.842766b96d717f62
inline-callback-record.walker.c59243499a96eabf.c90d88afc2b9305c.5ae34dd778f3bb33.0661b3a980acc9e5
oversized-function.walker.c59243499a96eabf.151d5c9f5cb9a0c3.8f67aeb8926b53c7.314886c6e13a265f', 1797826437533);
insert into waivers values (77, 2, 1020, 'a-maintainer', 'ported next week', 'added:a2ce64a662397903
raw-js.scanner.a2ce64a662397903.736b526046f1d69e.96957c9b222e15bb.4aa9955e0f009f38
untyped-exception.scanner.a2ce64a662397903.7e98eef03d9dc537.7fc76a2c8870be65.04187afad87db03a
untyped-exception.scanner.a2ce64a662397903.85360322993be405.12363d4df0096d13.504066ae42de4ada', 1797826437830);
insert into open_checks values (77, '3', '5113538ea772a7ee233ea6c67e857750712dbfd7', 1797826437904);
insert into catch_up values (1, 1797826436736);
