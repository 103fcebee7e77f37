<?php
const ROOT = '/srv';
const LIMIT = 10;
