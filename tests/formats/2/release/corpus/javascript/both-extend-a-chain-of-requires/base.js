var fs = require('fs'),
    net = require('net');
