var fs = require('fs'),
    url = require('url'),
    net = require('net');
