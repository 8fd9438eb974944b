<?xml version="1.0" encoding="UTF-8"?>
<!-- Override with -Dlog4j2.configurationFile=FILE or -Dsapwalk.log=warn. -->
<Configuration shutdownHook="disable">
  <Appenders>
    <Console name="stderr" target="SYSTEM_ERR">
      <PatternLayout charset="UTF-8" pattern="%equals{%level{WARN=Warning,ERROR=Error}: }{INFO: }{}%message%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Logger name="sapwalk" level="${sys:sapwalk.log:-info}"/>
    <Root level="warn">
      <AppenderRef ref="stderr"/>
    </Root>
  </Loggers>
</Configuration>
