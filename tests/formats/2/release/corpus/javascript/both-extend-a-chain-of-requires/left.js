var fs = require('fs'),
    os = require('os'),
    net = require('net');
