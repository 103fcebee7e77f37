<?xml version="1.0"?>
<shelf room="hall">
  <book id="a" pages="10">Alpha</book>
<<<<<<< left
  <book id="b" lent="yes">Beta</book>
=======
  <book id="b" lent="no">Beta</book>
>>>>>>> right
  <note>see <em>all</em> <b>of</b> them</note>
</shelf>
