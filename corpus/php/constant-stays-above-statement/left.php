<?php
const ROOT = '/srv';
return App::run();
