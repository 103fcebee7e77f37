<?php
const ROOT = '/srv';
define('LIMIT', 20);
