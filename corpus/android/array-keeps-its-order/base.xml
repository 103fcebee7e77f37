<resources>
  <string name="app">Pond</string>
  <string-array name="days">
    <item>Mon</item>
  </string-array>
</resources>
