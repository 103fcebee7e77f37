<resources>
  <string name="app">Pond</string>
  <string-array name="days">
    <item>Mon</item>
    <item>Tue</item>
  </string-array>
</resources>
