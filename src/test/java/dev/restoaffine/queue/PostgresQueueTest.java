package dev.restoaffine.queue;

import java.sql.SQLException;

class PostgresQueueTest extends QueueContract {
  private TestPostgres postgres;

  @Override
  Database open() throws SQLException {
    postgres = new TestPostgres();
    return Database.postgres(PostgresUrl.parse(postgres.url()).orElseThrow());
  }

  @Override
  void drop() throws SQLException {
    if (postgres != null) {
      postgres.close();
    }
  }
}
