<resources>
<string name="a">a</string>
</resources>
