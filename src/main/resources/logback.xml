<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- One line an event, whatever is in it. No stack traces: their messages can quote a file. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX, UTC} %-5level %replace(%X{job}%msg){'[\p{Cc}\p{Zl}\p{Zp}]', '?'}%n%nopex</pattern>
    </encoder>
  </appender>

  <logger name="dev.restoaffine" level="INFO"/>
  <!-- What goes wrong in these reaches us as an exception, and we say it once. -->
  <logger name="io.javalin" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.flywaydb" level="OFF"/>
  <logger name="org.eclipse.jgit" level="OFF"/>
  <!-- Jetty's warnings quote the request, whose address may hold the set-up token. -->
  <logger name="org.eclipse.jetty" level="ERROR"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
