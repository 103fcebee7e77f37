# -*- coding: utf-8 -*-
# frozen_string_literal: true
require "set"
