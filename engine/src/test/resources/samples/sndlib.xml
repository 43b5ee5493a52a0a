<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Köln"><coordinates><x>7</x><y>51</y></coordinates></node>
      <node id="Bonn"><coordinates><x>7</x><y>50</y></coordinates></node>
      <node id="Trier"><coordinates><x>7</x><y>49</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1"><source>Köln</source><target>Bonn</target></link>
      <link id="L2"><source>Bonn</source><target>Trier</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1"><source>Köln</source><target>Trier</target><demandValue>40.0</demandValue></demand>
  </demands>
</network>
