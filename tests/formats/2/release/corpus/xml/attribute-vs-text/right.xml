<?xml version="1.0"?>
<shelf room="hall">
  <book id="a" pages="10">Aleph</book>
  <book id="b">Beta</book>
  <note>see <em>all</em> <b>of</b> them</note>
</shelf>
