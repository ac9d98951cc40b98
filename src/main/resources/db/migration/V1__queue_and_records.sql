-- For SQLite and PostgreSQL alike. Times are epoch milliseconds unless a column says otherwise.

create table jobs (
  delivery     text primary key,
  lane         text not null,
  installation bigint not null,
  payload      text not null,
  state        text not null default 'pending', -- or 'done', or 'failed'
  received_at  bigint not null,                 -- microseconds, to keep the order of arrival
  not_before   bigint not null,
  failures     integer not null default 0,
  crashes      integer not null default 0
);
create index pending_jobs on jobs (lane, received_at, not_before, installation)
  where state = 'pending';

-- The columns that db-scheduler asks for.
create table scheduled_tasks (
  task_name            text not null,
  task_instance        text not null,
  task_data            bytea,
  execution_time       bigint not null,
  picked               boolean not null,
  picked_by            text,
  last_success         bigint,
  last_failure         bigint,
  consecutive_failures integer,
  last_heartbeat       bigint,
  version              bigint not null,
  priority             smallint,
  primary key (task_name, task_instance)
);

create table verdicts (
  repository  bigint not null,
  pull        integer not null,
  head        text not null,
  base_branch text not null,
  conclusion  text not null,
  obstacles   text not null, -- one key a line
  updated_at  bigint not null,
  primary key (repository, pull)
);
create index verdicts_by_head on verdicts (repository, head);

create table waivers (
  repository bigint not null,
  pull       integer not null,
  comment    bigint not null,
  login      text not null,
  reason     text not null,
  obstacles  text not null, -- one key a line
  created_at bigint not null,
  primary key (repository, pull, comment)
);

create table merge_groups (
  repository  bigint not null,
  head        text not null,
  base        text not null,
  base_branch text not null,
  pull        integer not null,
  created_at  bigint not null,
  primary key (repository, head)
);

create table open_checks (
  repository  bigint not null,
  external_id text not null,
  head        text not null,
  created_at  bigint not null,
  primary key (repository, external_id, head)
);

create table catch_up (
  id           integer primary key,
  caught_up_to bigint not null
);
