<?xml version="1.0" encoding="UTF-8"?>
<toc label="Aion" topic="manual/welcome.html">
  <topic label="Welcome" href="manual/welcome.html"/>
  <topic label="Which language" href="manual/choosing.html"/>
  <topic label="Eclipse" href="manual/eclipse.html"/>
  <topic label="Stream constraints" href="manual/stream.html">
    <topic label="Tutorial" href="manual/stream-tutorial.html"/>
  </topic>
  <topic label="Quantified CHR" href="manual/qchr.html">
    <topic label="Tutorial" href="manual/qchr-tutorial.html"/>
    <topic label="Prolog" href="manual/qchr-prolog.html"/>
  </topic>
  <topic label="Spacetime" href="manual/spacetime.html">
    <topic label="Tutorial" href="manual/spacetime-tutorial.html"/>
  </topic>
  <topic label="MSVL" href="manual/msvl.html">
    <topic label="Tutorial" href="manual/msvl-tutorial.html"/>
    <topic label="Properties" href="manual/msvl-properties.html"/>
  </topic>
  <topic label="Oz" href="manual/oz.html">
    <topic label="Tutorial" href="manual/oz-tutorial.html"/>
  </topic>
  <topic label="Reports" href="manual/report.html"/>
  <topic label="Command line" href="manual/command-line.html"/>
  <topic label="The Java library" href="manual/library.html"/>
</toc>
