<?php
const ROOT = '/srv';
const LIMIT = 10;
return App::run();
