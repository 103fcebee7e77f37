<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE shelf [
  <!-- a ] in a comment -->
  <!ENTITY owner "the ]> heron">
]>
<?style href="a.css"?>
<shelf xmlns:é="urn:x" é:room = 'hall "east"'
       empty="">
  <!-- first -->
  <book/><book id="a" ></book >
  <note>Ask &owner; <b>now</b> <i>please</i><![CDATA[ <raw> ]]> <!-- inline --> done</note>
  <blank> </blank>
</shelf>
<!-- last -->
