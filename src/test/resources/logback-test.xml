<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%-5level %X{job}%msg%n</pattern>
    </encoder>
  </appender>

  <!-- Quiet, unless run with -Dlog=INFO. -->
  <root level="${log:-OFF}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
