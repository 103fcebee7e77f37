# -*- coding: utf-8 -*-
require "set"
