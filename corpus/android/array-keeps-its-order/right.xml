<resources>
  <string name="app">Pond</string>
  <string-array name="days">
    <item>Mon</item>
    <item>Wed</item>
  </string-array>
</resources>
