<?php

setcookie('id', path: '/', secure: true, httponly: true);
