tea: 1
"caf\u00e9": 2
