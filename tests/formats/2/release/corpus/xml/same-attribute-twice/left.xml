<?xml version="1.0"?>
<shelf room="hall">
  <book id="a" pages="10">Alpha</book>
  <book id="b" lent="yes">Beta</book>
  <note>see <em>all</em> <b>of</b> them</note>
</shelf>
