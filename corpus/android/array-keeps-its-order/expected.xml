<resources>
  <string name="app">Pond</string>
  <string-array name="days">
    <item>Mon</item>
<<<<<<< left
    <item>Tue</item>
=======
    <item>Wed</item>
>>>>>>> right
  </string-array>
</resources>
