#!/usr/bin/env node
'use strict';

const fs = require('fs');
const { join } = require('path');
var log = require('./log').child
  , net = require('net')
  , depth = 0
  ;

module.exports = (function () {
  function Stack() {
    this.items = [];
  }

  Stack.prototype.push = function (item) {
    with (this) items[items.length] = item;
  };

  return Stack;
})();

exports.view = (props) => <a href={props.to}>don't go</a>;

describe('Stack', function () {
  it('grows', async () => {
    for (var i = 0; i<depth; i++) log(/\{/.test(i) ? i/2 : join(fs.sep, net.name));
  });
});
