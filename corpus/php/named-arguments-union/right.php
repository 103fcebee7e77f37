<?php

setcookie('id', path: '/', httponly: true);
