var fs = require('fs'),
    os = require('os'),
    url = require('url'),
    net = require('net');
